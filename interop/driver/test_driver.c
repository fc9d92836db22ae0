// An ADBC driver with no database, for what real drivers cannot show. It fills all 58 slots, answers most calls with
// one text column that repeats the call's name and arguments, and aborts when its caller breaks a rule of the API.
//
// Queries: "database" (the library, the entrypoint and the database's options), "block" (runs until cancelled),
// "block later" (the same, while reading), "fail", "fail later", "fail plainly" (a vendor code and no details),
// "live" (objects not yet released), "heap" (bytes that malloc has handed out). Any other is repeated.
#define _GNU_SOURCE
#include <arrow-adbc/adbc.h>
#include <dlfcn.h>
#include <errno.h>
#include <inttypes.h>
#include <malloc.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REQUIRE(condition) \
  ((condition) ? (void)0 : (fprintf(stderr, "test driver: the caller broke the rule %s\n", #condition), abort()))

enum { MAX_OPTIONS = 32, TEXT_SIZE = 4096, PARTITIONS = 3, ALIVE = 0x0DBC };

struct Option {
  char *key, *value;
  const char* type;
  size_t length;
};

// A database, connection, statement or stream.
struct Object {
  int alive;
  struct Object* parent;
  atomic_int children, busy, waiting, cancelled;
  struct Option options[MAX_OPTIONS];
  char text[TEXT_SIZE];  // A statement's query, or a stream's rows with a newline after each.
  struct ArrowArray batch;
  struct ArrowArrayStream bound;
  int polls;
  struct AdbcError error;
};

static atomic_long live;
static const char* entrypoint;
static char library[TEXT_SIZE];

static void* Allocate(size_t size) {
  live++;
  return calloc(1, size);
}

static void Free(void* memory) {
  live--;
  free(memory);
}

static struct Object* NewObject(struct Object* parent) {
  struct Object* object = Allocate(sizeof *object);
  object->alive = ALIVE;
  object->parent = parent;
  if (parent) parent->children++;
  return object;
}

static struct Object* Alive(void* pointer) {
  struct Object* object = pointer;
  REQUIRE(object && object->alive == ALIVE);
  return object;
}

// Marks the object as in use until the enclosing function returns.
static struct Object* Enter(void* pointer) { return REQUIRE(Alive(pointer)->busy++ == 0), pointer; }
static void Leave(struct Object** object) { Alive(*object)->busy--; }
#define ENTER(handle) struct Object* self __attribute__((cleanup(Leave))) = Enter((handle)->private_data)

static void Unbind(struct Object* object) {
  if (object->batch.release) object->batch.release(&object->batch);
  if (object->bound.release) object->bound.release(&object->bound);
}

static void FreeObject(void** private_data) {
  struct Object* object = Enter(*private_data);
  REQUIRE(object->children == 0);
  for (int i = 0; i < MAX_OPTIONS; i++) free(object->options[i].key), free(object->options[i].value);
  Unbind(object);
  if (object->error.release) object->error.release(&object->error);
  if (object->parent) Alive(object->parent)->children--;
  object->alive = 0;
  Free(object);
  *private_data = NULL;
}

// Errors

static void ReleaseError(struct AdbcError* error) {
  Free(error->message);
  error->message = NULL;
  error->release = NULL;
}

static AdbcStatusCode Fail(struct AdbcError* error, AdbcStatusCode status, const char* message) {
  if (error) {
    error->message = strcpy(Allocate(strlen(message) + 1), message);
    error->release = ReleaseError;
    memcpy(error->sqlstate, "22012", 5);
    if (error->vendor_code == ADBC_ERROR_VENDOR_CODE_PRIVATE_DATA) error->private_data = error->message;
  }
  return status;
}

static int DetailCount(const struct AdbcError* error) {
  REQUIRE(error->vendor_code == ADBC_ERROR_VENDOR_CODE_PRIVATE_DATA && error->release);
  return 2;
}

static struct AdbcErrorDetail Detail(const struct AdbcError* error, int index) {
  return (struct AdbcErrorDetail){index ? "empty" : "binary", (const uint8_t*)"\0\xff", index ? 0 : 2};
}

// Options

static struct Option* Find(struct Object* object, const char* key) {
  struct Option* option = object->options;
  while (option->key && strcmp(option->key, key)) REQUIRE(++option < object->options + MAX_OPTIONS);
  return option;
}

static AdbcStatusCode Set(struct Object* object, const char* key, const char* type, const void* value, size_t length) {
  struct Option* option = Find(object, key);
  free(option->key), free(option->value);
  *option = (struct Option){strdup(key), memcpy(calloc(1, length + 1), value, length), type, length};
  return ADBC_STATUS_OK;
}

static AdbcStatusCode Get(struct Object* object, const char* key, const char* type, void* value, size_t* length,
                          struct AdbcError* error) {
  struct Option* option = Find(object, key);
  if (!option->key || strcmp(option->type, type)) return Fail(error, ADBC_STATUS_NOT_FOUND, "no such option");
  if (!length || *length >= option->length) memcpy(value, option->value, option->length);
  if (length) *length = option->length;
  return ADBC_STATUS_OK;
}

#define OPTION(Kind, name, body, ...)                                                                              \
  static AdbcStatusCode Kind##name(struct Adbc##Kind* handle, const char* key, __VA_ARGS__, struct AdbcError* e) { \
    if (!strcmp(key, ADBC_STATEMENT_OPTION_PROGRESS)) return Progress(handle->private_data, 1, (void*)&value);     \
    if (!strcmp(key, ADBC_STATEMENT_OPTION_MAX_PROGRESS)) return Progress(handle->private_data, 0, (void*)&value); \
    ENTER(handle);                                                                                                 \
    return body;                                                                                                   \
  }

#define OPTIONS(Kind)                                                                                     \
  OPTION(Kind, SetOption, Set(self, key, "string", value, strlen(value) + 1), const char* value)          \
  OPTION(Kind, SetOptionBytes, Set(self, key, "bytes", value, length), const uint8_t* value, size_t length) \
  OPTION(Kind, SetOptionInt, Set(self, key, "int", &value, 8), int64_t value)                             \
  OPTION(Kind, SetOptionDouble, Set(self, key, "double", &value, 8), double value)                        \
  OPTION(Kind, GetOption, Get(self, key, "string", value, length, e), char* value, size_t* length)        \
  OPTION(Kind, GetOptionBytes, Get(self, key, "bytes", value, length, e), uint8_t* value, size_t* length) \
  OPTION(Kind, GetOptionInt, Get(self, key, "int", value, NULL, e), int64_t* value)                       \
  OPTION(Kind, GetOptionDouble, Get(self, key, "double", value, NULL, e), double* value)

// May be read during a call: 1 of 4 while a query blocks, otherwise 0 of 4.
static AdbcStatusCode Progress(void* object, bool current, double** value) {
  **value = current ? Alive(object)->waiting : 4;
  return ADBC_STATUS_OK;
}

OPTIONS(Database)
OPTIONS(Connection)
OPTIONS(Statement)

// Results

static void Append(char* text, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text + strlen(text), TEXT_SIZE - strlen(text), format, arguments);
  va_end(arguments);
}

static void AppendHex(char* text, const uint8_t* bytes, size_t length) {
  for (size_t i = 0; i < length; i++) Append(text, "%02x", bytes[i]);
}

static const char* Shown(const char* text) { return text ? text : "NULL"; }

struct SchemaMemory {
  struct ArrowSchema column, *columns[1];
  char name[TEXT_SIZE];
};

static void ReleaseSchema(struct ArrowSchema* schema) {
  if (schema->private_data) Free(schema->private_data);
  schema->release = NULL;
}

// A schema whose only column has the given name.
static AdbcStatusCode Schema(struct ArrowSchema* out, const char* name) {
  struct SchemaMemory* memory = Allocate(sizeof *memory);
  memory->column = (struct ArrowSchema){.format = "u", .name = strcpy(memory->name, name), .release = ReleaseSchema};
  memory->columns[0] = &memory->column;
  *out = (struct ArrowSchema){
      .format = "+s", .n_children = 1, .children = memory->columns, .release = ReleaseSchema, .private_data = memory};
  return ADBC_STATUS_OK;
}

struct ArrayMemory {
  struct ArrowArray column, *columns[1];
  const void* buffers[3];
  int32_t offsets[TEXT_SIZE];
  char data[TEXT_SIZE];
};

static void ReleaseArray(struct ArrowArray* array) {
  if (array->private_data) Free(array->private_data);
  array->release = NULL;
}

static void Wait(struct Object* object) {
  object->cancelled = 0;
  object->waiting = 1;
  while (!object->cancelled) usleep(200);
  object->waiting = 0;
}

static int StreamSchema(struct ArrowArrayStream* stream, struct ArrowSchema* out) {
  ENTER(stream);
  return Schema(out, "text");
}

static int StreamNext(struct ArrowArrayStream* stream, struct ArrowArray* out) {
  ENTER(stream);
  if (self->polls++ > 0) {
    out->release = NULL;
    if (strstr(self->text, "block later") || strstr(self->text, "GetObjects 0 block")) {
      return Wait(self->parent), ECANCELED;
    } else if (strstr(self->text, "fail later")) {
      self->error = ADBC_ERROR_INIT;
      return Fail(&self->error, ADBC_STATUS_OK, "failed later"), EIO;
    }
    return 0;
  }
  struct ArrayMemory* memory = Allocate(sizeof *memory);
  int64_t rows = 0;
  int32_t size = 0;
  for (const char* c = self->text; *c; c++) {
    if (*c == '\n') {
      memory->offsets[++rows] = size;
    } else {
      memory->data[size++] = *c;
    }
  }
  memory->buffers[1] = memory->offsets;
  memory->buffers[2] = memory->data;
  memory->column = (struct ArrowArray){.length = rows, .n_buffers = 3, .buffers = memory->buffers, .release = ReleaseArray};
  memory->columns[0] = &memory->column;
  *out = (struct ArrowArray){.length = rows, .n_buffers = 1, .buffers = memory->buffers, .n_children = 1,
                             .children = memory->columns, .release = ReleaseArray, .private_data = memory};
  return 0;
}

static const char* StreamLastError(struct ArrowArrayStream* stream) { return Alive(stream->private_data)->error.message; }

static void StreamRelease(struct ArrowArrayStream* stream) {
  FreeObject(&stream->private_data);
  stream->release = NULL;
}

static const struct AdbcError* ErrorFromStream(struct ArrowArrayStream* stream, AdbcStatusCode* status) {
  ENTER(stream);
  *status = ADBC_STATUS_INVALID_DATA;
  return self->error.release ? &self->error : NULL;
}

// Starts a stream and returns its text, to which the caller appends the rows.
static char* Stream(struct Object* owner, struct ArrowArrayStream* out) {
  struct Object* stream = NewObject(owner);
  *out = (struct ArrowArrayStream){StreamSchema, StreamNext, StreamLastError, StreamRelease, stream};
  return stream->text;
}

static AdbcStatusCode Cancel(void* pointer, struct AdbcError* error) {
  if (!Alive(pointer)->waiting) return Fail(error, ADBC_STATUS_INVALID_STATE, "nothing to cancel");
  Alive(pointer)->cancelled = 1;
  return ADBC_STATUS_OK;
}

// Databases and connections

#define FUNCTION(Kind, name, ...) \
  static AdbcStatusCode Kind##name(struct Adbc##Kind* handle, ##__VA_ARGS__, struct AdbcError* error)
#define OK(...) return (__VA_ARGS__), ADBC_STATUS_OK
#define ANSWER(...) \
  ENTER(handle);    \
  OK(Append(Stream(self, out), __VA_ARGS__))

FUNCTION(Database, New) { OK(REQUIRE(!handle->private_data), handle->private_data = NewObject(NULL)); }
FUNCTION(Connection, New) { OK(REQUIRE(!handle->private_data), handle->private_data = NewObject(NULL)); }
FUNCTION(Database, Release) { OK(FreeObject(&handle->private_data)); }
FUNCTION(Connection, Release) { OK(FreeObject(&handle->private_data)); }
FUNCTION(Statement, Release) { OK(FreeObject(&handle->private_data)); }
FUNCTION(Connection, Cancel) { return Cancel(handle->private_data, error); }
FUNCTION(Statement, Cancel) { return Cancel(handle->private_data, error); }

FUNCTION(Database, Init) {
  ENTER(handle);
  struct Option* refusal = Find(self, "refuse");
  return refusal->key ? Fail(error, ADBC_STATUS_UNAUTHENTICATED, refusal->value) : ADBC_STATUS_OK;
}

FUNCTION(Connection, Init, struct AdbcDatabase* database) {
  ENTER(handle);
  if (Find(self, "refuse")->key) return Fail(error, ADBC_STATUS_IO, "refused");
  self->parent = Alive(database->private_data);
  self->parent->children++;
  return ADBC_STATUS_OK;
}

static AdbcStatusCode EndTransaction(struct AdbcConnection* handle, const char* how) {
  ENTER(handle);
  return Set(self, "ended", "string", how, strlen(how) + 1);
}

FUNCTION(Connection, Commit) { return EndTransaction(handle, "commit"); }
FUNCTION(Connection, Rollback) { return EndTransaction(handle, "rollback"); }
FUNCTION(Connection, GetTableTypes, struct ArrowArrayStream* out) { ANSWER("GetTableTypes\n"); }
FUNCTION(Connection, GetStatisticNames, struct ArrowArrayStream* out) { ANSWER("GetStatisticNames\n"); }

FUNCTION(Connection, GetInfo, const uint32_t* codes, size_t count, struct ArrowArrayStream* out) {
  char list[TEXT_SIZE] = "";
  for (size_t i = 0; i < count; i++) Append(list, " %" PRIu32, codes[i]);
  ANSWER("GetInfo%s\n", codes ? list : " NULL");
}

FUNCTION(Connection, GetObjects, int depth, const char* catalog, const char* schema, const char* table,
         const char** types, const char* column, struct ArrowArrayStream* out) {
  char list[TEXT_SIZE] = "";
  for (const char** type = types; type && *type; type++) Append(list, "%s;", *type);
  ANSWER("GetObjects %d %s %s %s %s %s\n", depth, Shown(catalog), Shown(schema), Shown(table), types ? list : "NULL",
         Shown(column));
}

FUNCTION(Connection, GetStatistics, const char* catalog, const char* schema, const char* table, char approximate,
         struct ArrowArrayStream* out) {
  ANSWER("GetStatistics %s %s %s %d\n", Shown(catalog), Shown(schema), Shown(table), approximate);
}

FUNCTION(Connection, ReadPartition, const uint8_t* partition, size_t length, struct ArrowArrayStream* out) {
  char hex[TEXT_SIZE] = "";
  AppendHex(hex, partition, length);
  ANSWER("ReadPartition %s\n", hex);
}

FUNCTION(Connection, GetTableSchema, const char* catalog, const char* schema, const char* table, struct ArrowSchema* out) {
  ENTER(handle);
  char name[TEXT_SIZE] = "";
  Append(name, "GetTableSchema %s %s %s", Shown(catalog), Shown(schema), table);
  return Schema(out, name);
}

// Statements

static AdbcStatusCode StatementNew(struct AdbcConnection* handle, struct AdbcStatement* out, struct AdbcError* error) {
  ENTER(handle);
  OK(REQUIRE(!out->private_data), out->private_data = NewObject(self));
}

FUNCTION(Statement, SetSqlQuery, const char* query) {
  ENTER(handle);
  OK(self->text[0] = 0, Append(self->text, "%s", query));
}

FUNCTION(Statement, SetSubstraitPlan, const uint8_t* plan, size_t length) {
  ENTER(handle);
  OK(strcpy(self->text, "substrait "), AppendHex(self->text, plan, length));
}

FUNCTION(Statement, Prepare) {
  ENTER(handle);
  OK(Append(self->text, " prepared"));
}

FUNCTION(Statement, GetParameterSchema, struct ArrowSchema* out) {
  ENTER(handle);
  return Schema(out, "GetParameterSchema");
}

FUNCTION(Statement, ExecuteSchema, struct ArrowSchema* out) {
  ENTER(handle);
  return Schema(out, "ExecuteSchema");
}

// Bound data is kept as long as the API allows: until more is bound or the statement is released.
FUNCTION(Statement, Bind, struct ArrowArray* values, struct ArrowSchema* schema) {
  ENTER(handle);
  OK(Unbind(self), self->batch = *values, values->release = NULL, schema->release(schema));
}

FUNCTION(Statement, BindStream, struct ArrowArrayStream* stream) {
  ENTER(handle);
  OK(Unbind(self), self->bound = *stream, stream->release = NULL);
}

// Counts the bound rows. Like some real drivers, it takes a failure of the stream for its end.
static int64_t BoundRows(struct Object* statement) {
  int64_t rows = statement->batch.release ? statement->batch.length : 0;
  struct ArrowArray batch;
  while (statement->bound.release && !statement->bound.get_next(&statement->bound, &batch) && batch.release) {
    rows += batch.length;
    batch.release(&batch);
  }
  return rows;
}

static void DescribeDatabase(struct Object* database, char* rows) {
  Append(rows, "library=%s\nentrypoint=%s\n", library, entrypoint);
  for (struct Option* option = database->options; option->key; option++) {
    Append(rows, "%s=%s:", option->key, option->type);
    if (!strcmp(option->type, "int")) {
      Append(rows, "%" PRId64 "\n", *(int64_t*)option->value);
    } else if (!strcmp(option->type, "double")) {
      Append(rows, "%g\n", *(double*)option->value);
    } else {
      Append(rows, "%s\n", option->value);
    }
  }
}

FUNCTION(Statement, ExecuteQuery, struct ArrowArrayStream* out, int64_t* affected) {
  ENTER(handle);
  REQUIRE(self->children == 0);
  if (!strcmp(self->text, "block")) return Wait(self), Fail(error, ADBC_STATUS_CANCELLED, "cancelled");
  if (!strcmp(self->text, "fail plainly")) error->vendor_code = 1205;
  if (!strcmp(self->text, "fail") || !strcmp(self->text, "fail plainly")) {
    return Fail(error, ADBC_STATUS_INTEGRITY, "fail\xc3\xa9");
  }
  int64_t bound = BoundRows(self);
  if (affected) *affected = bound;
  if (!out) return ADBC_STATUS_OK;
  char* rows = Stream(self, out);
  if (!strcmp(self->text, "database")) OK(DescribeDatabase(self->parent->parent, rows));
  if (!strcmp(self->text, "live")) OK(Append(rows, "%ld\n", (long)live));
  if (!strcmp(self->text, "heap")) OK(Append(rows, "%zu\n", mallinfo2().uordblks + mallinfo2().hblkhd));
  OK(Append(rows, "%s\n", self->text));
}

static void ReleasePartitions(struct AdbcPartitions* partitions) {
  Free(partitions->private_data);
  partitions->release = NULL;
}

// Three partitions: all at once or, if incremental, one a call and then none.
FUNCTION(Statement, ExecutePartitions, struct ArrowSchema* schema, struct AdbcPartitions* out, int64_t* affected) {
  static const uint8_t* descriptors[PARTITIONS] = {(const uint8_t*)"\0", (const uint8_t*)"\1\0", (const uint8_t*)"\2\0\xff"};
  static const size_t lengths[PARTITIONS] = {1, 2, 3};
  ENTER(handle);
  struct Option* option = Find(self, ADBC_STATEMENT_OPTION_INCREMENTAL);
  bool incremental = option->key && !strcmp(option->value, "true");
  int first = incremental ? self->polls++ % (PARTITIONS + 1) : 0;
  size_t count = incremental ? first < PARTITIONS : PARTITIONS;
  *out = (struct AdbcPartitions){count, descriptors + first, lengths + first, Allocate(1), ReleasePartitions};
  return Schema(schema, "ExecutePartitions");
}

// Entrypoints

static AdbcStatusCode ReleaseDriver(struct AdbcDriver* driver, struct AdbcError* error) { OK(Free(driver->private_data)); }

static AdbcStatusCode Init(const char* name, int version, struct AdbcDriver* d) {
  Dl_info self;
  entrypoint = name;
  if (!library[0]) REQUIRE(dladdr(&live, &self) && realpath(self.dli_fname, library));
  d->private_data = Allocate(1);
  d->release = ReleaseDriver;
#define SLOT(function) d->function = function
  SLOT(DatabaseNew), SLOT(DatabaseInit), SLOT(DatabaseSetOption), SLOT(DatabaseRelease);
  SLOT(ConnectionNew), SLOT(ConnectionInit), SLOT(ConnectionSetOption), SLOT(ConnectionRelease);
  SLOT(ConnectionCommit), SLOT(ConnectionRollback), SLOT(ConnectionReadPartition), SLOT(ConnectionGetInfo);
  SLOT(ConnectionGetObjects), SLOT(ConnectionGetTableSchema), SLOT(ConnectionGetTableTypes);
  SLOT(StatementNew), SLOT(StatementSetOption), SLOT(StatementRelease), SLOT(StatementSetSqlQuery);
  SLOT(StatementSetSubstraitPlan), SLOT(StatementPrepare), SLOT(StatementGetParameterSchema), SLOT(StatementBind);
  SLOT(StatementBindStream), SLOT(StatementExecuteQuery), SLOT(StatementExecutePartitions);
  if (version == ADBC_VERSION_1_0_0) return ADBC_STATUS_OK;
#define TYPED_SLOTS(Kind)                                                                                       \
  SLOT(Kind##SetOptionBytes), SLOT(Kind##SetOptionInt), SLOT(Kind##SetOptionDouble), SLOT(Kind##GetOption), \
      SLOT(Kind##GetOptionBytes), SLOT(Kind##GetOptionInt), SLOT(Kind##GetOptionDouble)
  TYPED_SLOTS(Database), TYPED_SLOTS(Connection), TYPED_SLOTS(Statement);
  SLOT(ConnectionCancel), SLOT(ConnectionGetStatistics), SLOT(ConnectionGetStatisticNames);
  SLOT(StatementCancel), SLOT(StatementExecuteSchema);
  d->ErrorGetDetailCount = DetailCount;
  d->ErrorGetDetail = Detail;
  d->ErrorFromArrayStream = ErrorFromStream;
  return ADBC_STATUS_OK;
}

AdbcStatusCode AdbcTestDriverInit(int version, void* driver, struct AdbcError* error) { return Init(__func__, version, driver); }
AdbcStatusCode AdbcDriverInit(int version, void* driver, struct AdbcError* error) { return Init(__func__, version, driver); }

// Speaks only 1.0.0.
AdbcStatusCode OldInit(int version, void* driver, struct AdbcError* error) {
  if (version != ADBC_VERSION_1_0_0) return Fail(error, ADBC_STATUS_NOT_IMPLEMENTED, "only 1.0.0");
  return Init(__func__, version, driver);
}

AdbcStatusCode IncompleteInit(int version, void* driver, struct AdbcError* error) {
  OK(Init(__func__, version, driver), ((struct AdbcDriver*)driver)->StatementNew = NULL);
}

// Would accept 1.0.0, which must not be offered after this failure.
AdbcStatusCode FailingInit(int version, void* driver, struct AdbcError* error) {
  if (version != ADBC_VERSION_1_0_0) return Fail(error, ADBC_STATUS_UNAUTHORIZED, "no licence");
  return Init(__func__, version, driver);
}
