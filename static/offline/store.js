// The tablet's storage: IndexedDB as four tables of keys and values. docs/offline.md lists what is in them.
const TABLES = ["state", "documents", "outbox", "files"];

export class StorageFailure extends Error {
  constructor(cause) {
    super(String(cause), { cause });
    this.kind = cause?.name === "QuotaExceededError" ? "full" : "refused";
  }
}

const outcome = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

export class Store {
  async open() {
    const request = indexedDB.open("prozvonka", 1);
    request.onupgradeneeded = () => TABLES.forEach((name) => request.result.createObjectStore(name));
    const database = await outcome(request);
    // A newer release wants to change the tables, or the browser has cleared them.
    database.onversionchange = database.onclose = () => {
      database.close();
      this.opened = null;
    };
    return database;
  }

  async using(action) {
    try {
      return await action(await (this.opened ??= this.open()));
    } catch (error) {
      this.opened?.then((database) => database.close(), () => {});
      this.opened = null;
      throw new StorageFailure(error);
    }
  }

  read(table, method, key) { return this.using((database) => outcome(database.transaction(table).objectStore(table)[method](key))); }
  get(table, key) { return this.read(table, "get", key); }
  all(table) { return this.read(table, "getAll"); }
  keys(table) { return this.read(table, "getAllKeys"); }

  // Rows of table, key and value; with no value, the key is deleted. All or none, and on the disk when it returns.
  write(rows) {
    return this.using((database) => new Promise((resolve, reject) => {
      const transaction = database.transaction(TABLES, "readwrite", { durability: "strict" });
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
      for (const [table, key, value] of rows) {
        if (value === undefined) transaction.objectStore(table).delete(key);
        else transaction.objectStore(table).put(value, key);
      }
    }));
  }
}
