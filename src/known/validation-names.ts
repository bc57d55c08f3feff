// What names suggest about checks, and about the values that need one.
import { TIDYING_METHODS } from "./language-names.js";
import { anyWord, firstWord, lastWord, names } from "./vocabulary.js";

export const VALIDATORS = names(
  "parse* safeParse* validate* validation* valid assert* check* ensure* require* verify* invariant decode* sanitize* sanitise* guard* against* must* is+",
);

/** These parse, and refuse nothing. */
export const LENIENT_PARSERS = names("parseInt parseFloat");

export const NUMBER_PARSERS = names("parseInt parseFloat Number BigInt");

export const CLAMPS = names("min max abs clamp* URL BigInt");

export const VALIDITY_TESTS = names("isValid*");

/** Functions that throw, or return nothing, unless all is well. */
export const ASSERTIONS = names("assert* ensure* require*");

/** Functions that make a value out of text or other data. */
export const PARSERS = anyWord("parse create make of from");

/** A parser with one of these words reads more than its arguments. */
export const OUTSIDE_SOURCES = anyWord("file path dir directory env");

export const FORMATTERS = anyWord("encode format to");

export const CREATORS = firstWord("create make new");

/** Text in an example that the reader is meant to replace. */
export const PLACEHOLDER = /^<?(your[-_ ]|(replace|change)[-_ ]?me\b|(insert|paste)[-_ ].*here)/i;

/** Settings that ask for nothing to be made. */
export const OFF_VALUES = anyWord("off none silent disabled never 0");

/** Calls that pass a value on, and judge nothing. */
export const REPORTS = names("log debug trace info warn emit");

/** What makes the validator of an Effect brand. */
export const BRAND_MAKERS = names("refined check make");

/** Methods after which a value is still the one that was given. */
export const TIDIES = names(`${TIDYING_METHODS} slice`);

export const SCHEMA_PARSES = names("parse safeParse");

/** Their `parse` converts text, where a schema's checks a value. */
export const TEXT_PARSERS = names("JSON Date");

export const PARSED_SLOTS = names("data output");

export const ROUNDINGS = names("Math.floor Math.ceil Math.round Math.trunc");

/** Names that say the value is checked already, or was when it was stored. */
export const VOUCHES = names(
  "unchecked* unsafe* rehydrate* reconstitute* replay* fromEvents fromHistory fromPrimitives fromValidated* fromTrusted* trusted* *Unchecked *Unsafe *Trusted *WithoutValidation",
);

/** What holds values as somebody sent them, before any check. */
export const SENT_VALUES = anyWord(
  "body dto input request req query params args argv form command props options config env data raw json",
);

/** What has a `body` that somebody has sent. */
export const HTTP_MESSAGES = anyWord("req request res response event ctx context");

/** Methods of the language that are given nothing, and can still refuse their receiver. */
export const THROWS_BY_ITSELF = names("toISOString");

/** Functions of the language that refuse nothing that they are given. */
export const NEVER_THROWS = names("Object.freeze Object.seal Number String Boolean");

/** The factories whose guards are those of their class. */
export const MAIN_FACTORIES = names(
  "create make new build init of try* safe* parse* from* valid* validate* validated* check* checked* verify* decode* createFrom* createValid* createValidated* createChecked* createSafe* makeFrom* makeValid* makeChecked* makeSafe* newFrom* newValid* newChecked* newSafe*",
);

export const TRIES = names("try*");

export const ENCODINGS = names("base64 base64url hex");

/** What these return has its format, whatever went in. */
export const ENCODERS = names(
  "digest toISOString btoa encodeURIComponent getMonth getDate getDay getHours getMinutes getSeconds getUTC+",
);

export const ROWS = names("row record entity document doc");

/** Methods that fetch one row. */
export const ROW_LOOKUPS = names("findOne* findUnique* findFirst* findById* executeTakeFirst*");

/** A row with one of these words is not from the program's own database. */
export const FOREIGN_ROWS = names(
  "csv tsv sheet spreadsheet excel raw import input upload form dns json xml html yaml text",
);

export const BOUNDED_NUMBERS = names("port percent percentage probability latitude longitude age");

export const FORMATTED_TEXTS = names("email uuid");

/** What a wrapper may call the value that it wraps. */
export const PLAIN_VALUES = names(
  "value values val raw text input str string address num number amount id items elements list array xs data inner",
);

/** Words before a field's name that do not make it another field. */
export const NO_QUALIFIERS = names("validate check assert ensure verify valid new raw given");

/** After one of these, the last word of a class's name is not what it wraps, or has another sense. */
export const RELATIONS = names(
  "with without by via for has is changed updated input output growth delta",
);

/** Words that restrict a number, and mean something else before any other value. */
export const SIGNS = anyWord("positive negative zero");

export const CHANGERS = names("set+ with+ update+ change+");

export const OWN_VALIDATORS = names("validate* check* assert* ensure* verify* isValid*");

/** A class whose name starts so promises nothing of its value. */
export const NO_PROMISES = names(
  "invalid unvalidated unchecked unverified raw maybe send resend request get find lookup change update set reset add remove delete verify confirm register create invite subscribe unsubscribe",
);

export const PROMISING_NAMES = [
  "Email",
  "EmailAddress",
  "Port",
  "PortNumber",
  "Percent",
  "Percentage",
  "Probability",
  "Latitude",
  "Longitude",
  "Uuid",
  "Iban",
  "Isbn",
  "NonEmpty*",
  "NonBlank*",
  "Positive*",
  "NonNegative*",
  "NonZero*",
];

export const LIKELY_PROMISING_NAMES = [
  "Age",
  "Username",
  "UserName",
  "Password",
  "PhoneNumber",
  "PostalCode",
  "PostCode",
  "ZipCode",
  "Slug",
  "Url",
  "Quantity",
  "Rating",
  "CountryCode",
  "CurrencyCode",
  "IpAddress",
];

/** Classes that only carry what was checked elsewhere, or has yet to be. */
export const CARRIERS = lastWord(
  "dto event command query request response row record model schema payload params input output args options props data message view error exception builder result job state filter criteria snapshot form presenter",
);

/** How the name of an event ends, where it is not in "-ed": `InvitationSent`. */
export const IRREGULAR_PARTICIPLES = names(
  "sent paid sold built left lost won made taken given begun reset set written withdrawn",
);

/** What may follow the verb in such a name: `UserSignedUp`. */
export const PARTICLES = names("up in out on off down back");

/** What only a message has, and no address. */
export const MESSAGE_PARTS = anyWord("render send subject html template body");

/** The parts of a schema that only state a type, and brand it. */
export const BARE_SCHEMA_PARTS = names(
  "string number bigint String Number BigInt pipe brand annotate annotations describe description meta metadata title",
);

/** The errors that a function throws for a bad argument. */
export const BAD_ARGUMENT_ERRORS = names("RangeError Invalid* *ValidationError");

/** What a value of the right type can be, and still be refused. */
export const BAD_VALUES = anyWord(
  "blank empty negative positive zero invalid malformed range long short",
);

/** The member of a schema that has the type of its values. */
export const INFERRED_TYPES = names("infer Type");

export const INFERS = anyWord("infer output type");

export const BRAND_MARKS = anyWord("brand branded opaque");

/** Functions that make an entity out of what was stored. */
export const REHYDRATORS = names(
  "toDomain* toEntity toAggregate mapToDomain* mapToEntity fromEntity fromDocument fromHash* hydrate* reconstruct* restore restoreFrom* fromPersistence* fromPersisted* fromStored* fromSnapshot* fromRow fromRecord fromDatabase* fromDb* fromDB*",
);

/** Documentation which says that a value out of bounds is adjusted, and so not refused. */
export const SAYS_ADJUSTED =
  /(?<!\b(not|never) (be )?)\b(treated as|clamped|capped|rounded (up|down|to))\b/i;

/** Steps of a chain after which a callback is given what a schema has checked. */
export const SCHEMA_STEPS = names("transform input inputSchema inputValidator parseAsync");

/** The tags that bound a value or its length, with the comparison that each rejects. */
export const BOUND_TAGS: Readonly<Record<string, ["value" | "length", "<" | "<=" | ">" | ">="]>> = {
  minimum: ["value", "<"],
  min: ["value", "<"],
  exclusiveMinimum: ["value", "<="],
  maximum: ["value", ">"],
  max: ["value", ">"],
  exclusiveMaximum: ["value", ">="],
  minLength: ["length", "<"],
  minItems: ["length", "<"],
  maxLength: ["length", ">"],
  maxItems: ["length", ">"],
};

export const INTEGER_TAGS = ["integer", "isInt"];

/** Every tag that a constant can be checked against. */
export const CHECKABLE_TAGS = [...Object.keys(BOUND_TAGS), ...INTEGER_TAGS, "pattern"];

/** Brands that ask for some text, and no more. */
export const ONLY_NON_EMPTY = names("NonEmptyString NonBlankString NonEmptyText");

/** Methods that say by their name that they give a changed copy. */
export const COPIERS = firstWord("with");

/** Methods that keep a text or a list from one index to another. */
export const CUTS = names("slice substring");

/** The methods in which an aggregate takes in an event. */
export const EVENT_APPLIERS = firstWord("on apply when");

/** The steps of a schema that ask more of a value than its type. */
export const SCHEMA_LIMITS = names(
  "min max length minLength maxLength nonempty int positive negative nonnegative gt gte lt lte email url uuid regex refine",
);
