import { workerData } from "node:worker_threads";
import { loadProgram } from "./loadProgram.js";

const { part = "worker" } = workerData as { readonly part?: "worker" | "queryWorker" | "mutantWorker" };
void loadProgram(__dirname, require, true).parts[part]();
