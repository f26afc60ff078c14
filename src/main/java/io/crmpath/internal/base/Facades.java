package io.crmpath.internal.base;

/**
 * Typed access to the object behind a {@link Facade}. This is a separate class because API classes would inherit a
 * static method of {@code Facade}.
 */
public final class Facades {
    private Facades() {}

    public static <T> T unwrap(Facade<T> facade) {
        return facade.wrapped;
    }
}
