package io.crmpath.input;

import java.io.IOException;

/**
 * Records from a source that crmpath has no reader for, such as a queue, a web API or a file format of your own. Give
 * one to {@link Input#from}.
 *
 * <pre>{@code
 * Input lines = Input.from("groups.txt", () -> new RecordReader() {
 *     final BufferedReader text = Files.newBufferedReader(Path.of("groups.txt"));
 *
 *     public Object next() throws IOException {
 *         String line = text.readLine();
 *         return line == null ? null : Map.of("id", line.substring(0, 6), "name", line.substring(6));
 *     }
 *
 *     public void close() throws IOException {
 *         text.close();
 *     }
 * });
 * }</pre>
 */
@FunctionalInterface
public interface RecordSource {
    /**
     * Opens a reader. This method is called when a conversion reaches the input, and that conversion closes the reader.
     */
    RecordReader open() throws IOException;
}
