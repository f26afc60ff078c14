package io.crmpath.spark;

import io.crmpath.output.Format;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How many rows a format could not represent, and how many values it omitted. */
record Losses(long rows, long values) {
    private static final Logger LOG = LoggerFactory.getLogger(SparkConversion.class);

    /** Callback for the losses of a partition, called on its executor. */
    @FunctionalInterface
    interface Listener extends Serializable {
        void accept(Losses losses);
    }

    /** Accumulates the losses of all partitions for the driver. */
    record Total(LongAccumulator rows, LongAccumulator values) implements Serializable {
        Total(JavaSparkContext spark) {
            this(spark.sc().longAccumulator(), spark.sc().longAccumulator());
        }

        void add(Losses losses) {
            rows.add(losses.rows());
            values.add(losses.values());
        }

        Losses sum() {
            return new Losses(rows.sum(), values.sum());
        }
    }

    void log(Format format) {
        if (rows > 0) {
            LOG.warn("rows that {} cannot hold: {}; format({}).rejected() lists them", format, rows, format.name());
        }
        if (values > 0) {
            LOG.warn("values that {} leaves out: {}; format({}).warnings() lists them", format, values, format.name());
        }
    }
}
