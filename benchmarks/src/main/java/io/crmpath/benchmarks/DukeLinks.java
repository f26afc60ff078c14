package io.crmpath.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import no.priv.garshol.duke.ConfigurationImpl;
import no.priv.garshol.duke.DataSource;
import no.priv.garshol.duke.Processor;
import no.priv.garshol.duke.PropertyImpl;
import no.priv.garshol.duke.Record;
import no.priv.garshol.duke.RecordImpl;
import no.priv.garshol.duke.cleaners.LowerCaseNormalizeCleaner;
import no.priv.garshol.duke.comparators.QGramComparator;
import no.priv.garshol.duke.databases.LuceneDatabase;
import no.priv.garshol.duke.datasources.InMemoryDataSource;
import no.priv.garshol.duke.matchers.AbstractMatchListener;

/** Links two files of JSON Lines by their names with Duke. The arguments are left, right, the output, and how Lucene searches: defaults, fuzzy or exact. */
@SuppressWarnings("JavaLangClash")
public final class DukeLinks {
    private DukeLinks() {}

    public static void main(String[] arguments) throws IOException {
        ConfigurationImpl configuration = new ConfigurationImpl();
        configuration.setThreshold(0.85);
        configuration.setProperties(
                List.of(new PropertyImpl("id"), new PropertyImpl("name", new QGramComparator(), 0.1, 0.95)));
        LuceneDatabase index = new LuceneDatabase();
        if (!arguments[3].equals("defaults")) {
            // As many candidates as crmpath takes.
            index.setMaxSearchHits(20);
            index.setFuzzySearch(arguments[3].equals("fuzzy"));
        }
        configuration.setDatabase(index);
        Processor processor = new Processor(configuration);
        processor.setThreads(Runtime.getRuntime().availableProcessors());
        List<String> rows = Collections.synchronizedList(new ArrayList<>());
        processor.addMatchListener(new AbstractMatchListener() {
            @Override
            public void matches(Record left, Record right, double confidence) {
                rows.add(left.getValue("id") + "," + right.getValue("id"));
            }
        });
        processor.link(List.of(records(arguments[1])), List.of(records(arguments[0])), false, 40_000);
        processor.close();
        Files.write(Path.of(arguments[2]), rows);
    }

    private static DataSource records(String file) throws IOException {
        InMemoryDataSource source = new InMemoryDataSource();
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(Path.of(file))) {
            JsonNode given = json.readTree(line);
            RecordImpl record = new RecordImpl();
            record.addValue("id", given.get("id").asText());
            given.get("name")
                    .forEach(name -> record.addValue("name", new LowerCaseNormalizeCleaner().clean(name.asText())));
            source.add(record);
        }
        return source;
    }
}
