package io.crmpath.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Marks a test that reads {@link Fixtures#shared}. Maven runs it only where that folder exists, so the behaviour that it
 * exercises needs a test on invented data as well.
 */
@Tag("public-files")
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface PublicFiles {}
