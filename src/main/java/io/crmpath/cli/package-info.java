/** The command: parses arguments, calls the library and prints. */
@NullMarked
package io.crmpath.cli;

import org.jspecify.annotations.NullMarked;
