package io.crmpath.mapping;

import io.crmpath.diagnostic.Code;
import org.jspecify.annotations.Nullable;

/**
 * A function on values that a mapping refers to by name, as in <code>{column: Acronym, transform: upper}</code>.
 * Register it with {@code Mapper.Builder.transform}.
 *
 * <p>A transform is applied after {@code split}, {@code match}, {@code missing} and {@code lookup}, to each item of a
 * list, and never to an absent value. Several threads call it at once, and it may be called twice for one value, so it
 * must be thread-safe and give the same result each time.
 */
@FunctionalInterface
public interface Transform {
    /**
     * Transforms one value.
     *
     * @param value the text, trimmed and never empty; a number is in plain digits, and a date in ISO 8601
     * @return anything that a record may hold, such as text, a number, a date or a list; null or blank for no value
     * @throws IllegalArgumentException to reject the record with this message, under {@link Code#TRANSFORM_FAILED}; any
     *     other runtime exception rejects it too
     */
    @Nullable
    Object apply(String value);
}
