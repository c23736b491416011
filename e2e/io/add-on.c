// A native add-on that Tickzone knows nothing about. Node-API's names are stable, so it needs none of Node's headers.
#include <stddef.h>
#include <unistd.h>

typedef void *ref;
typedef ref (*function)(ref env, ref info);
int napi_create_function(ref, const char *, size_t, function, void *, ref *);
int napi_set_named_property(ref, ref, const char *, ref);
int napi_create_string_utf8(ref, const char *, size_t, ref *);
int napi_create_promise(ref, ref *, ref *);
int napi_resolve_deferred(ref, ref, ref);
int napi_create_async_work(ref, ref, ref, void (*)(ref, void *), void (*)(ref, int, void *), void *, ref *);
int napi_queue_async_work(ref, ref);
int napi_async_init(ref, ref, ref, ref *);

static ref text(ref env, const char *value) {
  ref result;
  napi_create_string_utf8(env, value, (size_t)-1, &result);
  return result;
}

static void take_time(ref env, void *deferred) { usleep(100000); }

static void finish(ref env, int status, void *deferred) { napi_resolve_deferred(env, deferred, text(env, "done")); }

// Gives a promise for a job on the thread pool.
static ref work(ref env, ref info) {
  ref deferred, promise, job;
  napi_create_promise(env, &deferred, &promise);
  napi_create_async_work(env, NULL, text(env, "SlowJob"), take_time, finish, deferred, &job);
  napi_queue_async_work(env, job);
  return promise;
}

// Keeps a context for callbacks that never come, as a file watcher does.
static ref subscribe(ref env, ref info) {
  ref context;
  napi_async_init(env, NULL, text(env, "Subscription"), &context);
  return NULL;
}

static void add(ref env, ref exports, const char *name, function body) {
  ref value;
  napi_create_function(env, name, (size_t)-1, body, NULL, &value);
  napi_set_named_property(env, exports, name, value);
}

ref napi_register_module_v1(ref env, ref exports) {
  ref context;
  // Every add-on that is built with napi-rs keeps one from the start.
  napi_async_init(env, NULL, text(env, "CleanUp"), &context);
  add(env, exports, "work", work);
  add(env, exports, "subscribe", subscribe);
  return exports;
}
