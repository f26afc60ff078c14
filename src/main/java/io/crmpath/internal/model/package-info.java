/** What the public model classes hold beside their public description. */
@NullMarked
package io.crmpath.internal.model;

import org.jspecify.annotations.NullMarked;
