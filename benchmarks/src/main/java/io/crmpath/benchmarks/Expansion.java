package io.crmpath.benchmarks;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One record's expansion through the public API, for JMH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class Expansion {
    private final Mapper mapper = Groups.mapper().build();
    private List<Map<String, String>> records = List.of();
    private int next;

    @Param("1024")
    public int count;

    @Setup
    public void makeRecords() {
        records = Groups.records(count).toList();
    }

    @Benchmark
    public List<Diagnostic> oneRecord(Blackhole blackhole) {
        next = (next + 1) % records.size();
        return mapper.expand(records.get(next), new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                blackhole.consume(triple);
            }
        });
    }
}
