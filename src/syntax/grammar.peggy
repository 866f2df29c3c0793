// The grammar of Flux. scripts/bundle/generateParser.ts turns it into grammar.js.
//
// Parsing is linear because a rule decides on its first few tokens, and from then on it either
// succeeds or throws, through `expected`. Only a single token is ever tried one way and then another.
// Each token swallows the blanks after it.
// A `.` after `expected` is never reached: it tells Peggy that the rule cannot match empty text.

{{
import { buildConditional, buildOperations, buildPostfix } from "./buildExpression.js";
import { readNumber } from "./readNumber.js";
import { readRegex, readStringText } from "./readQuoted.js";
import { KEYWORDS, skipBlanks, wordEnd } from "./tokens.js";

const PLAIN_TEXT = /[^"\\$\n]*"/y;
const TYPE_VARIABLE = /^\w$/;
const SIGNATURE_VARIABLE = /^(\w|t\d+)$/;
}}

{
  let context;
  let isSignature;

  // Peggy would make all its functions anew for each text, and V8 learn them anew. So the start rule gives this.
  function parseText(given, rule) {
    [input, context, isSignature, peg$currPos] = [given.source.text, given, rule === "Signature", 0];
    return isSignature ? peg$parseSignature() : peg$parseFile();
  }

  // The node that the current rule has matched, less the blanks after it. The commonest are written out, which is faster.
  function node(type, fields) {
    return { type, start: offset(), end: context.tokenEnd, ...fields };
  }

  function expected(what) {
    context.expected(what, offset());
  }

  // Strings, comments, numbers and names make up most of a file, and Peggy would collect them a character at a time.
  function skipTo(end) {
    peg$currPos = end;
  }

  // A name is the commonest token, so it is read in one step, with its blanks.
  let latestName;
  function skipName(start) {
    const end = wordEnd(input, start);
    if (end === start) return false;
    const name = input.slice(start, end);
    if (KEYWORDS.has(name)) return false;
    latestName = { type: "Identifier", start, end, name };
    context.tokenEnd = end;
    peg$currPos = skipBlanks(input, end);
    return true;
  }

  function skipPast(pattern) {
    pattern.lastIndex = peg$currPos;
    const isThere = pattern.test(input);
    if (isThere) skipTo(pattern.lastIndex);
    return isThere;
  }
}

Parser = "" { return parseText; }

// ---------------------------------------------------------------- Files and statements

File
  = _ clause:PackageClause? imports:Import* body:(!End @Statement)* {
      return { type: "File", start: 0, end: input.length, package: clause, imports, body };
    }

PackageClause
  = attributes:Attributes clause:("package" WordEnd name:Name { return node("PackageClause", { name }); }) {
      return context.attach(attributes, clause);
    }

Import
  = attributes:Attributes declaration:(
      "import" WordEnd as:(@Identifier &'"')? path:(PlainString / &{ expected("the package's path in quotes") }) {
        return node("ImportDeclaration", { as, path });
      }
    ) { return context.attach(attributes, declaration); }

// Only the attributes of a file's first statement are read more than once: three times at most.
Attributes = Attribute*

Attribute
  = "@" name:Word _ params:(OpenParen @(More @AttributeParam Comma?)* CloseParen)? {
      return node("Attribute", { name, params: params ?? [] });
    }

AttributeParam = value:Primary { return node("AttributeParam", { value }); }

Statement
  = attributes:Attributes statement:(Option / Builtin / TestCase / Return / Assignment / ExpressionStatement) {
      return context.attach(attributes, statement);
    }

Option
  = "option" WordEnd assignment:(MemberAssignment / OptionAssignment) { return node("OptionStatement", { assignment }); }

MemberAssignment
  = member:(object:Identifier Dot property:Name { return node("MemberExpression", { object, property }); })
    init:OptionValue { return node("MemberAssignment", { member, init }); }

OptionAssignment = id:Name init:OptionValue { return node("VariableAssignment", { id, init }); }

OptionValue = Assign @Expression / &{ expected('"=" and the value of the option') }

Builtin = "builtin" WordEnd id:Name Colon ty:TypeExpression { return node("BuiltinStatement", { id, ty }); }

TestCase
  = "testcase" WordEnd id:Name
    parent:("extends" WordEnd @(PlainString / &{ expected("the testcase to extend, in quotes") }))?
    block:(Block / &{ expected("the body of the testcase, in braces") }) {
      return node("TestCaseStatement", { id, extends: parent, block });
    }

Return = "return" WordEnd argument:Expression { return node("ReturnStatement", { argument }); }

Assignment = id:Identifier Assign init:Expression { return node("VariableAssignment", { id, init }); }

ExpressionStatement
  = &ExpressionStart expression:Expression { return node("ExpressionStatement", { expression }); }
  / &{ expected("a statement") } .

Block = OpenBrace body:(More @Statement)* CloseBrace { return node("Block", { body }); }

// ---------------------------------------------------------------- Expressions

// Operators are gathered in one flat list, which buildOperations arranges by precedence.
Expression
  = Conditional
  / head:Operand tail:(Infix Operand)* { return buildOperations(context, head, tail); }

// A chain of `else if` is a loop, so that its length costs no stack.
Conditional
  = &"i" &If Deeper branches:Branch+ alternate:Expression Shallower { return buildConditional(branches, alternate); }

Branch
  = If _ test:Expression
    ("then" WordEnd / &{ expected('"then"') }) consequent:Expression
    ("else" WordEnd / &{ expected('"else"') }) { return { start: offset(), test, consequent }; }

Infix
  = &[|=!<>+\-*/%^ao] operator:$("|>" / "==" / "!=" / "=~" / "!~" / "<=" / ">=" / "<" !"-" / [>+\-*/%^] / ("and" / "or") !WordPart) _ {
      return operator;
    }

Prefix = &[+\-ne] operator:$([+\-] / ("not" / "exists") !WordPart) _ { return { operator, start: offset() }; }

Operand
  = prefixes:Prefix* primary:Primary suffixes:(Call / Member / Index)* {
      return { prefixes, value: buildPostfix(primary, suffixes) };
    }

Call = OpenParen properties:Properties CloseParen { return { type: "Call", end: context.tokenEnd, properties }; }

Member = Dot property:Name { return { type: "Member", end: context.tokenEnd, property }; }

Index = OpenBracket index:Enclosed CloseBracket { return { type: "Index", end: context.tokenEnd, index }; }

// Within brackets, the reference reads on where an operator is missing, and objects only when it checks types.
Enclosed = @Expression Adjacent*

Adjacent = ![,)}] &ExpressionStart MissingOperator Expression

MissingOperator = "" { context.noteMissingOperator(offset()); }

Primary
  = Identifier / String / Number / Function / Parenthesized / Record / Collection / Regex / PipeLiteral / Label
  / &{ expected("an expression") } .

Function
  = &("(" Blank (")" / Word Blank ("," / "=" ![=~>] / ")" Blank "=>")))
    OpenParen params:Parameters CloseParen
    ("=>" _ / &{ expected('"=>" and the body of the function') })
    Deeper body:(Block / Expression) Shallower { return node("FunctionExpression", { params, body }); }

// The reference insists on the first comma only, here and in arrays and dictionaries.
Parameters
  = More head:Parameter Separator tail:(More @Parameter Comma?)* { return [head, ...tail]; }
  / "" { return []; }

Parameter = key:Name value:(Assign @Expression)? { return node("Property", { key, value }); }

Parenthesized = OpenParen expression:Enclosed CloseParen { return node("ParenExpression", { expression }); }

Record
  = OpenBrace base:(@Identifier "with" WordEnd)? properties:Properties CloseBrace {
      return node("ObjectExpression", base ? { with: base, properties } : { properties });
    }

Properties = properties:(More @Property Separator)* { return context.checkShorthand(properties); }

Property
  = key:Key value:(":" _ @(LoneToken / Enclosed))? { return { type: "Property", start: offset(), end: context.tokenEnd, key, value }; }

// Most values are one token, and this spares them the way down through the rules for operators.
LoneToken = @(LoneString / Number / Identifier) &[,)}]

LoneString
  = text:$('"' &{ return skipPast(PLAIN_TEXT); }) _ {
      return { type: "StringLiteral", start: offset(), end: context.tokenEnd, value: text.slice(1, -1) };
    }

Key = Identifier / PlainString / &{ expected("a name") } .

Collection
  = OpenBracket contents:Contents CloseBracket { return node(contents.type, { elements: contents.elements }); }

Contents
  = ":" _ { return { type: "DictExpression", elements: [] }; }
  / More head:Expression val:(":" _ @Expression)? Separator
    tail:(&{ return val; } @(More @DictItem Comma?)* / (More @Expression Comma?)*) {
      if (!val) return { type: "ArrayExpression", elements: [head, ...tail] };
      const item = { type: "DictItem", start: head.start, end: val.end, key: head, val };
      return { type: "DictExpression", elements: [item, ...tail] };
    }
  / "" { return { type: "ArrayExpression", elements: [] }; }

DictItem = key:Expression Colon val:Expression { return node("DictItem", { key, val }); }

// ---------------------------------------------------------------- Literals

String
  = open:Quote parts:(Text / Interpolation)* ('"' _ / &{ context.unclosedString(open) }) {
      context.noteString(open, context.tokenEnd);
      let value = "";
      for (const part of parts) {
        if (part.type === "InterpolatedPart") return node("StringExpression", { parts });
        value += part.value;
      }
      return { type: "StringLiteral", start: open, end: context.tokenEnd, value };
    }

PlainString = string:String { return context.checkPlain(string); }

Quote = '"' { return offset(); }

Text
  = !('"' / "${") . {
      const part = readStringText(context, offset());
      skipTo(part.end);
      return part;
    }

Interpolation
  = OpenInterpolation expression:Expression ("}" / Unclosed) {
      context.close();
      return { type: "InterpolatedPart", start: offset(), end: range().end, expression };
    }

OpenInterpolation = bracket:"${" _ { context.open(bracket, offset()); }

Regex = value:RegexBody _ { return node("RegexpLiteral", { value }); }

RegexBody
  = "/" {
      const { value, end } = readRegex(context, offset());
      skipTo(end);
      return value;
    }

// An integer, a float, a duration or a time.
Number = @NumberBody _

NumberBody
  = "."? [0-9] {
      const literal = readNumber(context, offset());
      skipTo(literal.end);
      return literal;
    }

PipeLiteral = "<-" _ { return node("PipeLiteral"); }

Label = Dot key:Key { return node("LabelLiteral", { value: key.name ?? key.value }); }

// ---------------------------------------------------------------- Types

Signature = _ @TypeExpression (End / &{ expected("the end of the type") })

TypeExpression
  = monotype:MonoType constraints:("where" WordEnd @Constraint|1.., Comma|)? {
      return node("TypeExpression", { monotype, constraints: constraints ?? [] });
    }

Constraint = tvar:Name Colon kinds:Name|1.., "+" _| { return node("TypeConstraint", { tvar, kinds }); }

MonoType = BracketType / RecordType / FunctionType / Label / WrapperType / WordType / &{ expected("a type") } .

BracketType
  = OpenBracket key:MonoType val:(":" _ @MonoType)? CloseBracket {
      return val ? node("DictType", { key, val }) : node("ArrayType", { element: key });
    }

WrapperType
  = type:("stream" { return "StreamType"; } / "vector" { return "VectorType"; }) WordEnd
    (OpenBracket / &{ expected('"["') }) element:MonoType CloseBracket { return node(type, { element }); }

WordType
  = "dynamic" WordEnd { return node("DynamicType"); }
  / name:Identifier {
      const isVariable = (isSignature ? SIGNATURE_VARIABLE : TYPE_VARIABLE).test(name.name);
      return node(isVariable ? "TvarType" : "NamedType", { name });
    }

RecordType
  = OpenBrace tvar:(@Identifier "with" WordEnd (More / &{ expected("a name") }))? properties:(More @PropertyType Comma?)* CloseBrace {
      return node("RecordType", tvar ? { tvar, properties } : { properties });
    }

PropertyType = name:Key Colon monotype:MonoType { return node("PropertyType", { name, monotype }); }

FunctionType
  = OpenParen parameters:(More @ParameterType Comma?)* CloseParen
    ("=>" _ / &{ expected('"=>" and the type of the result') })
    Deeper monotype:MonoType Shallower { return node("FunctionType", { parameters, monotype }); }

ParameterType
  = "?" _ name:Name Colon monotype:MonoType label:(Assign @(Label / &{ expected("a label") }))? {
      return node("Optional", { name, monotype, default: label });
    }
  // Flux has no optional pipe parameter, but a library signature may declare one.
  / "<-?" &{ return isSignature; } name:Identifier Colon monotype:MonoType {
      return node("Pipe", { name, monotype, omissible: true });
    }
  / "<-" _ name:Identifier? Colon monotype:MonoType { return node("Pipe", name ? { name, monotype } : { monotype }); }
  / name:Name Colon monotype:MonoType { return node("Required", { name, monotype }); }

// ---------------------------------------------------------------- Tokens

Name = Identifier / &{ expected("a name") } .

Identifier = . &{ return skipName(peg$currPos - 1); } { return latestName; }

// A letter or underscore, then letters, underscores and ASCII digits.
Word
  = . &{
      const start = peg$currPos - 1;
      peg$currPos = wordEnd(input, start);
      return peg$currPos > start;
    } { return text(); }

WordPart = Digit / Word

WordEnd = !WordPart _

If = "if" !WordPart

ExpressionStart
  = [0-9"([{/+\-] / "." Digit / "<-"
  / word:Word &{ return !KEYWORDS.has(word) || word === "if" || word === "not" || word === "exists"; }

Digit = [0-9]

Assign = "=" ![=~>] _

Dot = "." !Digit _

Comma = "," _

Colon = ":" _ / &{ expected('":"') }

// True while a list has not reached a closing bracket.
More = &[^)\]}]

Separator = Comma / !More / &{ context.expectedCloser(offset(), '"," or ') }

OpenParen = bracket:"(" _ { context.open(bracket, offset()); }

OpenBracket = bracket:"[" _ { context.open(bracket, offset()); }

OpenBrace = bracket:"{" _ { context.open(bracket, offset()); }

CloseParen = ")" _ { context.close(); } / Unclosed

CloseBracket = "]" _ { context.close(); } / Unclosed

CloseBrace = "}" _ { context.close(); } / Unclosed

Unclosed = &{ context.expectedCloser(offset()) }

Deeper = "" { context.descend(offset()); }

Shallower = "" { context.ascend(); }

End = !.

_ = "" { peg$currPos = skipBlanks(input, context.tokenEnd = peg$currPos); }

// Spaces, line breaks and `//` comments.
Blank = "" { skipTo(skipBlanks(input, offset())); }
