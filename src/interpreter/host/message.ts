export type Header = readonly [name: string, value: string];

/** Something that a script sent to the outside: an HTTP request, an MQTT or Kafka message, or a SQL write. */
export interface Message {
  /** An HTTP method, or "MQTT", "KAFKA" or "SQL". */
  readonly method: string;
  readonly url: string;
  /** Sorted by name. */
  readonly headers: readonly Header[];
  readonly body: string;
}
