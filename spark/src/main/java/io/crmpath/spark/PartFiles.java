package io.crmpath.spark;

import io.crmpath.output.Format;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Writes each partition's bytes to a file with the format's extension, which Spark's text writer cannot give. */
final class PartFiles {
    private static final String EXTENSION = "crmpath.extension";

    private PartFiles() {}

    static void save(JavaRDD<byte[]> pieces, String folder, Format format) {
        Configuration settings = new Configuration(pieces.context().hadoopConfiguration());
        settings.set(EXTENSION, "." + format.extension());
        pieces.mapToPair(piece -> new Tuple2<>(NullWritable.get(), piece))
                .saveAsNewAPIHadoopFile(folder, NullWritable.class, byte[].class, PartFormat.class, settings);
    }

    /** Public, since Spark calls its constructor by reflection. */
    public static final class PartFormat extends FileOutputFormat<NullWritable, byte[]> {
        @Override
        public RecordWriter<NullWritable, byte[]> getRecordWriter(TaskAttemptContext task) throws IOException {
            Path file = getDefaultWorkFile(task, task.getConfiguration().get(EXTENSION));
            OutputStream out = file.getFileSystem(task.getConfiguration()).create(file, false);
            return new RecordWriter<>() {
                @Override
                public void write(NullWritable key, byte[] piece) throws IOException {
                    out.write(piece);
                }

                @Override
                public void close(TaskAttemptContext closing) throws IOException {
                    out.close();
                }
            };
        }
    }
}
