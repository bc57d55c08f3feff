// What the names of factories and of their parameters suggest.
import { firstWord, lastWord, names } from "./vocabulary.js";

export const MAKING_VERBS = firstWord("create make new build construct");
/** A factory that is the usual way into its class, rather than one recipe among several. */
export const GENERAL_FACTORIES = names(
  "create make new build construct of from init open connect parse tryCreate tryNew",
);
export const CONVERSIONS = names("from+");
export const FACTORY_CLASSES = lastWord("factory");
export const HOOKS = firstWord("use");
/** Calls that hand on the value that they are given. */
export const VALUE_WRAPPERS = names(
  "freeze seal assign resolve ok Ok okAsync right succeed success some Some",
);

/** For a type that does not resolve, the name is all that there is to go by. */
export const SERVICES = lastWord(
  "service repo repository client logger manager provider gateway store bus factory handler db",
);
/** The types through which libraries reach a database, a queue or a server. */
export const CLIENT_TYPES = names(
  "Knex Kysely Sequelize DataSource *Database Pool Redis AxiosInstance Octokit Stripe Queue Producer Consumer Transporter",
);
/** A service whose methods are named like a value's: `toDomain(row)`, `hash(password)`. */
export const CONVERTERS = names(
  "*Mapper *Converter *Serializer *Formatter *Hasher *Comparator *MapperInterface *ConverterInterface *SerializerInterface *FormatterInterface *HasherInterface *ComparatorInterface",
);
/** Methods that any value may have. They are no sign of a service. */
export const VALUE_METHODS = names(
  "to+ valueOf equal equals compare* clone copy hash* serialize* deserialize* with+ is+ format plus minus",
);
export const GETTERS = firstWord("get has");
/** Built-in types that act, where the others (`Date`, `Map`, `URL`) only hold data. */
export const BUILT_IN_SERVICES = names(
  "Console Storage Cache CacheStorage Document Window Crypto Performance Worker WebSocket Server EventEmitter EventTarget IDB+",
);
export const SETTINGS = lastWord("config configuration settings options opts");
/** The static members in which a class tells a container what to pass. */
export const CONTAINER_LISTS = names("inject $inject");

/** Class decorators after which a container makes the instances. */
export const CONTAINER_DECORATORS = names(
  "Injectable injectable autoInjectable singleton Singleton scoped Service Component Controller Directive Pipe Resolver provide Provide",
);

/** The components of a vector or a colour. */
export const COMPONENT_ORDERS = ["x y z w", "w x y z", "r g b a", "red green blue alpha"];

/** Numbers whose order every reader knows. A list may leave some of a line out. */
export const CONVENTIONAL_ORDERS: readonly (readonly string[])[] = [
  ...COMPONENT_ORDERS,
  "l r b t n f",
  "x y z width height depth",
  "x y w h",
  "ax ay az bx by bz cx cy cz",
  "x y radius start end",
  "cx cy rx ry",
  "sx sy sw sh dx dy dw dh",
  "left right bottom top near far",
  "left right top bottom near far",
  "left top right bottom",
  "left top width height",
  "top right bottom left",
  "top left bottom right",
  "fov aspect near far",
  "west south east north",
  "latitude longitude altitude",
  "lat lng lon alt",
  "yaw pitch roll",
  "h s l v a",
  "hue saturation lightness brightness value alpha",
  "c m y k a",
  "year month day hour minute second millisecond microsecond nanosecond",
  "years months weeks days hours minutes seconds milliseconds microseconds nanoseconds",
  "major minor patch build",
  "line column",
].map((order) => order.split(" "));
/** The same, where only the whole line says so. */
export const AFFINE_MATRICES = ["a b c d tx ty", "a b c d e f"];
/** `m00`, `n12` */
export const MATRIX_CELL = /^[a-z]\d\d$/;

/** The options that an error hands to the one that it extends, such as its `cause`. */
export const ERROR_OPTIONS = names("*ErrorOptions");
