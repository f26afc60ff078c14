package io.crmpath.internal.facade;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Joins the API to the packages behind it without a public member that users must not call. An API class such as
 * {@code Input} is a facade around an internal object, its content. The class says in its static initialiser how it is
 * opened or made, and other packages then ask here. This package is not exported, so users cannot.
 *
 * <p>The JDK's {@code SharedSecrets} does the same with an interface for each class, which would tie the packages on
 * both sides into a cycle.
 */
public final class Facades {
    private static final Map<Class<?>, Function<Object, ?>> OPENERS = new ConcurrentHashMap<>();
    private static final Map<Class<?>, Function<Object, ?>> MAKERS = new ConcurrentHashMap<>();

    private Facades() {}

    /** Allows {@link #open} for a class. */
    public static <F> void opensTo(Class<F> facade, Function<F, ?> content) {
        OPENERS.put(facade, given -> content.apply(facade.cast(given)));
    }

    /** Allows {@link #make} for a class. */
    public static <F, C> void isMadeFrom(Class<F> facade, Class<C> content, Function<C, F> maker) {
        MAKERS.put(facade, given -> maker.apply(content.cast(given)));
    }

    /** The content of an API object. */
    public static <C> C open(Object facade, Class<C> content) {
        return content.cast(registered(OPENERS, facade.getClass()).apply(facade));
    }

    /** A new API object around the content. */
    public static <F> F make(Class<F> facade, Object content) {
        try {
            MethodHandles.lookup().ensureInitialized(facade);
        } catch (IllegalAccessException e) {
            throw new AssertionError(facade + " is not public", e);
        }
        return facade.cast(registered(MAKERS, facade).apply(content));
    }

    private static Function<Object, ?> registered(Map<Class<?>, Function<Object, ?>> functions, Class<?> facade) {
        return requireNonNull(functions.get(facade), facade.getName());
    }
}
