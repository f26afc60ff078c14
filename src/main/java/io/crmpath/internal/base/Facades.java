package io.crmpath.internal.base;

/** Typed access to the object behind a {@link Facade}. It is a class of its own because API classes would inherit a static method. */
public final class Facades {
    private Facades() {}

    public static <T> T unwrap(Facade<T> facade) {
        return facade.wrapped;
    }
}
