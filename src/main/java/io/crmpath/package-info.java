/** Turns flat records into CIDOC CRM. Start with {@link io.crmpath.Models} and {@link io.crmpath.Mapper}. */
@NullMarked
package io.crmpath;

import org.jspecify.annotations.NullMarked;
