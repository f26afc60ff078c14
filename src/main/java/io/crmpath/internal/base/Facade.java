package io.crmpath.internal.base;

/**
 * The superclass of an API class that wraps an internal object, which other packages of crmpath need. They get it from
 * {@link Facades#unwrap}. It has no public member, so users see nothing of it.
 *
 * @param <T> the type of the internal object
 */
public abstract class Facade<T> {
    final T wrapped;

    protected Facade(T wrapped) {
        this.wrapped = wrapped;
    }
}
