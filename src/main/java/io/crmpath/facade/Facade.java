package io.crmpath.facade;

import io.crmpath.internal.base.Wrapper;

/**
 * The superclass of an API class that wraps an internal object. It has no public member. It is exported only because the
 * compiler infers it as the common type of two such classes, as in {@code Arrays.asList(model, input)}.
 *
 * @param <T> the type of the internal object
 */
public abstract class Facade<T> extends Wrapper<T> {
    /** For crmpath's own use. */
    @Internal
    protected Facade(T wrapped) {
        super(wrapped);
    }
}
