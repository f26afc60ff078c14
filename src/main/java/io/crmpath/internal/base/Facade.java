package io.crmpath.internal.base;

/**
 * The superclass of an API class that wraps an internal object, which other packages of crmpath need. Those packages
 * get the object from {@link Facades#unwrap}. This class has no public member, so it adds nothing to the API.
 *
 * @param <T> the type of the internal object
 */
public abstract class Facade<T> {
    final T wrapped;

    protected Facade(T wrapped) {
        this.wrapped = wrapped;
    }
}
