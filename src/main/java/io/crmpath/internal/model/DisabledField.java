package io.crmpath.internal.model;

import java.util.Optional;

/** A field that a model lists but never writes. */
public record DisabledField(String key, Optional<String> id, String name, String reason) {}
