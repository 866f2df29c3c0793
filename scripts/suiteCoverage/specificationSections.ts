/**
 * The sections of Flux's specification that a script can test. A test file claims one with a comment, such as
 * `// Specification: Duration literals`. Left out are Notation, Union types, the modules and editions that
 * were never built, and the formats of HTTP requests.
 */
export const SPECIFICATION_SECTIONS: readonly string[] = [
  ...["Characters", "Letters and digits", "Comments", "Tokens", "Identifiers", "Keywords", "Operators"],
  ...["Integer", "Floating-point", "Duration", "Date and time", "String", "Regular expression", "Label"].map(literals),
  ...["Variables", "Options", "now", "task", "location", "Null type"],
  ...["Boolean", "Numeric", "Time", "Duration", "Binary", "String", "Label", "Regular expression"].map(types),
  ...["Array", "Record", "Dictionary", "Function", "Stream"].map(types),
  ...["Type variables", "Parametric Polymorphism", "Record Polymorphism", "Ad hoc Polymorphism"],
  ...["Addable", "Subtractable", "Divisible", "Numeric", "Comparable", "Equatable"].map(constraint),
  ...["Nullable", "Record", "Negatable", "Timeable", "Stringable"].map(constraint),
  ...["Blocks", "Assignment and scope", "Variable assignment", "Option assignment"],
  ...["Operands and primary expressions", "Logical Operators"],
  ...["Record", "Array", "Dictionary", "Function"].map(literals),
  ...["Call expressions", "Pipe expressions", "Index expressions", "Member expressions", "Conditional Expressions"],
  ...["Package clause", "package main", "Import declaration", "Attributes"],
  ...["Return statements", "Expression statements", "Testcase statements", "Side Effects", "Package initialization"],
  ...["System built-ins", "Type expressions"],
  ...["Record", "Column", "Table", "Stream of tables", "Missing values (null)", "Transformations", "Execution model"],
  ...["CSV", "Multiple tables", "Multiple results", "Annotations"],
];

function literals(kind: string): string {
  return `${kind} literals`;
}

function types(kind: string): string {
  return `${kind} types`;
}

function constraint(kind: string): string {
  return `${kind} Constraint`;
}
