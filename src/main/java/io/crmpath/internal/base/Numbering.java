package io.crmpath.internal.base;

/** Numbers values that recur in stored data, such as the names of files, for the duration of one run. Thread-safe. */
public final class Numbering<T> {
    private record Numbered<T>(T value, int number) {}

    private final Registry<T, Numbered<T>> all = new Registry<>(Numbered::new);

    public int numberOf(T value) {
        return all.intern(value).number;
    }

    public T get(int number) {
        return all.get(number).value;
    }
}
