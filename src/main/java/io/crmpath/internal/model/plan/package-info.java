/**
 * A model compiled for use: a tree of scopes that says which fields repeat together. Expansion, extraction and the
 * generators all walk it.
 */
@NullMarked
package io.crmpath.internal.model.plan;

import org.jspecify.annotations.NullMarked;
