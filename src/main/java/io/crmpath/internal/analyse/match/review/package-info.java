/** Manual review of matches: pairs, proposals, the review page and decision files. */
@NullMarked
package io.crmpath.internal.analyse.match.review;

import org.jspecify.annotations.NullMarked;
