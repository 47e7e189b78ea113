/**
 * Lets many clients that poll the same thing share one reading of it. A caller never joins a reading
 * that has begun, only the next one, so that it sees every change made before it asked.
 */
export class SharedReads<Value> {
  private readonly readings = new Map<string, { current: Promise<Value>; next?: Promise<Value> }>();

  read(key: string, work: () => Promise<Value>): Promise<Value> {
    const reading = this.readings.get(key);
    if (!reading) return this.begin(key, work);
    const begin = (): Promise<Value> => this.begin(key, work);
    reading.next ??= reading.current.then(begin, begin);
    return reading.next;
  }

  private begin(key: string, work: () => Promise<Value>): Promise<Value> {
    const reading: { current: Promise<Value>; next?: Promise<Value> } = {
      current: work().finally(() => {
        if (!reading.next) this.readings.delete(key);
      }),
    };
    this.readings.set(key, reading);
    return reading.current;
  }
}
