package io.crmpath.internal.base;

/** Typed access to the object behind an API class. It is a separate class, since API classes would inherit a static method. */
public final class Facades {
    private Facades() {}

    public static <T> T unwrap(Wrapper<T> facade) {
        return facade.wrapped;
    }
}
