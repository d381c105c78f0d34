// Reads the options' declarations: the fields of the types in bindings/options, and their comments.
import { join } from "node:path";
import ts from "typescript";
import { root } from "./shell.mjs";

/** @typedef {import("../../bindings/options/declaration.ts").Declaration} Declaration */
/** @typedef {import("../../bindings/options/declaration.ts").Declarations} Declarations */
/** @typedef {import("../../bindings/options/declaration.ts").Condition} Condition */
/** @typedef {import("../../bindings/options/declaration.ts").Shape} Shape */
/** @typedef {Map<string, string[]>} Tags */

const LARGEST = 1e12;
const LONGEST_LIST = 1_000_000;
const TAGS = `default otherwise range whole most distinct open methods only unless insteadOf ids
  hidden placeholder example`.split(/\s+/);

/** @type {Record<string, Declaration["group"]>} */
const GROUPS = {
  CommonOptions: "common",
  ReadingOptions: "reading",
  PlanWhatIfs: "whatIf",
  WorkWhatIfs: "whatIf",
};

/** @type {Record<string, Shape>} */
const PLAIN_SHAPES = {
  unknown: { type: "any" },
  null: { type: "null" },
  boolean: { type: "switch" },
  string: { type: "text" },
  IsoDate: { type: "date" },
  Weekday: { type: "weekday" },
};

/**
 * @param {ts.Node} node
 * @param {string} fault
 */
function faultAt(node, fault) {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return new Error(`${file.fileName}:${line + 1}: ${fault}`);
}

/** @param {ts.JSDoc["comment"]} comment */
const oneLine = (comment) => (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s+/g, " ").trim();

/** @param {ts.Node} field */
function commentOf(field) {
  const comment = ts.getJSDocCommentsAndTags(field).filter(ts.isJSDoc).at(-1);
  /** @type {Tags} */
  const tags = new Map();
  for (const tag of comment?.tags ?? []) {
    const name = tag.tagName.text;
    if (!TAGS.includes(name)) throw faultAt(tag, `an option has no tag @${name}`);
    tags.set(name, [...(tags.get(name) ?? []), oneLine(tag.comment)]);
  }
  return { help: oneLine(comment?.comment), tags };
}

/** @param {string} digits */
const numberIn = (digits) => Number(digits.replaceAll(",", ""));

/**
 * From `@whole 1 to 12`, `@range 0 to 1` or `@range above 0`.
 * @param {ts.Node} node
 * @param {Tags} tags
 * @returns {Shape}
 */
function numberShape(node, tags) {
  const [range = "0"] = tags.get("whole") ?? tags.get("range") ?? [];
  const [, above, least, most] = /^(above )?(-?[\d,.]+)(?: to ([\d,.]+))?$/.exec(range) ?? [];
  const whole = tags.has("whole");
  if (!least || (whole && !most)) throw faultAt(node, `"${range}" is not a range such as 1 to 12`);
  return {
    type: "number",
    least: numberIn(least),
    most: most ? numberIn(most) : LARGEST,
    whole,
    above: Boolean(above),
  };
}

/**
 * @param {Shape[]} members
 * @returns {Shape}
 */
function eitherOf(members) {
  const choices = members.flatMap((member) => (member.type === "choice" ? member.choices : []));
  const others = members.filter((member) => member.type !== "choice");
  /** @type {Shape} */
  const choice = { type: "choice", choices };
  if (others.length === 0) return choice;
  return { type: "either", of: choices.length > 0 ? [choice, ...others] : others };
}

/**
 * From `PATH=VALUE|VALUE` or `PATH!=VALUE`.
 * @param {ts.Node} field
 * @param {string} text
 */
function testIn(field, text) {
  const [, path, negated, values] = /^([\w.]+)(!?)=(.+)$/.exec(text) ?? [];
  if (!path || !values) throw faultAt(field, `"${text}" is not a test such as basis=hours`);
  return { path, values: values.split("|"), negated: Boolean(negated) };
}

/**
 * @param {ts.Node} field
 * @param {Tags} tags
 * @returns {Condition[]}
 */
function conditionsOf(field, tags) {
  const byMethod = (tags.get("methods") ?? []).map(
    (names) => `method=${names.replaceAll(" ", "|")} the method ${names.replaceAll(" ", " or ")}`,
  );
  return [...byMethod, ...(tags.get("only") ?? [])].map((text) => {
    const [tests = "", ...words] = text.split(" ");
    return { tests: tests.split(",").map((test) => testIn(field, test)), words: words.join(" ") };
  });
}

class DeclarationReader {
  /** @param {ts.TypeChecker} checker */
  constructor(checker) {
    this.checker = checker;
  }

  /**
   * The tags of a field hold for all that its type is made of, short of an object's own fields.
   * @param {ts.TypeNode} node
   * @param {Tags} tags
   * @returns {Shape}
   */
  shapeOf(node, tags) {
    const plain = PLAIN_SHAPES[node.getText()];
    if (plain) return plain;
    const inner = (/** @type {ts.TypeNode} */ part) => this.shapeOf(part, tags);
    const most = numberIn(tags.get("most")?.[0] ?? String(LONGEST_LIST));

    if (node.kind === ts.SyntaxKind.NumberKeyword) return numberShape(node, tags);
    if (ts.isParenthesizedTypeNode(node) || ts.isNamedTupleMember(node)) return inner(node.type);
    if (ts.isUnionTypeNode(node)) return eitherOf(node.types.map(inner));
    if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) {
      return { type: "choice", choices: [node.literal.text] };
    }
    if (ts.isArrayTypeNode(node)) {
      return { type: "list", of: inner(node.elementType), most, distinct: tags.has("distinct") };
    }
    if (ts.isTupleTypeNode(node) && node.elements[0] && node.elements.length === 2) {
      return { type: "pair", of: inner(node.elements[0]) };
    }
    if (ts.isTypeReferenceNode(node)) {
      const value = node.typeName.getText() === "Record" && node.typeArguments?.[1];
      if (value) return { type: "map", of: inner(value), most };
      const alias = !node.typeArguments && this.aliasOf(node);
      if (alias) return inner(alias.type);
    }
    const type = this.checker.getTypeFromTypeNode(node);
    if (!(type.flags & ts.TypeFlags.Object)) throw faultAt(node, "no option can have this type");
    return { type: "object", fields: this.fieldsOf(type), open: tags.has("open") };
  }

  /** @param {ts.TypeReferenceNode} reference */
  aliasOf(reference) {
    const named = this.checker.getSymbolAtLocation(reference.typeName);
    const isImport = named && named.flags & ts.SymbolFlags.Alias;
    const symbol = isImport ? this.checker.getAliasedSymbol(named) : named;
    return symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  }

  /**
   * @param {ts.Symbol} symbol
   * @returns {Declaration}
   */
  declarationOf(symbol) {
    const field = symbol.declarations?.find(ts.isPropertySignature);
    if (!field?.type) throw new Error(`The option ${symbol.name} is not a field with a type.`);
    const { help, tags } = commentOf(field);
    const [stated] = tags.get("default") ?? [];
    const names = (/** @type {string} */ tag) => tags.get(tag)?.[0]?.split(" ") ?? [];
    const owner = ts.isInterfaceDeclaration(field.parent) ? field.parent.name.text : "";
    // A kind that takes an option through a mapped type, such as Partial, drops its conditions.
    const isPicked = Boolean(symbol.flags & ts.SymbolFlags.Transient);
    return {
      shape: this.shapeOf(field.type, tags),
      help,
      group: GROUPS[owner] ?? "own",
      needed: !field.questionToken,
      default: stated === undefined ? undefined : JSON.parse(stated),
      otherwise: tags.get("otherwise")?.[0],
      only: isPicked ? [] : conditionsOf(field, tags),
      unless: names("unless"),
      insteadOf: names("insteadOf"),
      ids: tags.has("ids"),
      hidden: tags.has("hidden"),
      placeholder: tags.get("placeholder")?.[0],
      example: tags.get("example")?.[0],
    };
  }

  /**
   * @param {ts.Type} type
   * @returns {Declarations}
   */
  fieldsOf(type) {
    const fields = type.getProperties();
    return Object.fromEntries(fields.map((field) => [field.name, this.declarationOf(field)]));
  }
}

/** @returns {Record<string, Declarations>} The options of each call that the engine takes. */
export function readDeclarations() {
  const entry = join(root, "bindings", "options", "calls.ts");
  const program = ts.createProgram([entry], {
    lib: ["lib.es5.d.ts"],
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();
  const table = program.getSourceFile(entry)?.statements.findLast(ts.isInterfaceDeclaration);
  if (!table) throw new Error(`${entry} must end with the interface that lists the calls.`);
  const reader = new DeclarationReader(checker);
  const calls = checker.getTypeAtLocation(table).getProperties();
  return Object.fromEntries(
    calls.map((call) => [call.name, reader.fieldsOf(checker.getTypeOfSymbol(call))]),
  );
}
