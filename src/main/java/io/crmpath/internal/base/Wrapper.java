package io.crmpath.internal.base;

/** Holds the internal object of a {@code Facade}, where only {@link Facades} can reach it. */
public abstract class Wrapper<T> {
    final T wrapped;

    protected Wrapper(T wrapped) {
        this.wrapped = wrapped;
    }
}
