package io.crmpath.internal.job;

import io.crmpath.internal.read.RowSource;
import java.util.List;

/** What a {@code Conversion} is made from. */
public record WholeInputs(CompiledMapper mapper, List<RowSource> inputs) {}
