import { defineConstant } from "../../../../interpreter/define.js";

export const defaultURL = defineConstant({
  signature: "string",
  summary: "What a bot's token is appended to when no URL is given.",
  isOption: true,
  value: "https://api.telegram.org/bot",
});

export const defaultParseMode = defineConstant({
  signature: "string",
  summary: "How Telegram reads the text when no mode is given.",
  isOption: true,
  value: "MarkdownV2",
});

export const defaultDisableWebPagePreview = defineConstant({
  signature: "bool",
  summary: "Whether links go without a preview, unless a call says.",
  isOption: true,
  value: false,
});

export const defaultSilent = defineConstant({
  signature: "bool",
  summary: "Whether messages arrive without a sound, unless a call says.",
  isOption: true,
  value: true,
});
