package io.crmpath.internal.read.xml;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.RequiredColumns;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.encoding.DecodedText;
import io.crmpath.internal.read.xpath.OuterElements;
import io.crmpath.internal.read.xpath.OuterElementsFinder;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlPath;
import io.crmpath.internal.read.xpath.XmlRecord;
import io.crmpath.internal.read.xpath.XmlRejects;
import io.crmpath.internal.value.cell.Cell;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Streams the records of an XML file: the elements that {@code records} selects, or else the root. */
public final class XmlReader implements RowReader {
    private final DecodedText text;
    private final DoubleSupplier progress;
    private final ReadContext context;
    private final XmlEvents events;
    private final @Nullable XmlPath records;
    private final OuterElements outerElements;
    private final Deque<XmlNode> ready = new ArrayDeque<>();
    private XmlEvents.Listener collector = new RootListener();
    private boolean ended;

    public XmlReader(DecodedText text, DoubleSupplier progress, ReadContext context) {
        text.keepNothing();
        this.text = text;
        this.progress = progress;
        this.context = context;
        this.events = new XmlEvents(text, context);
        try {
            this.records = context.options()
                    .get(ReadOptions.RECORDS)
                    .map(path -> XmlPath.of(path, context.request().prefixes()))
                    .orElse(null);
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(context.at(0));
        }
        OuterElementsFinder finder = new OuterElementsFinder();
        if (records != null) {
            addRequiredColumns(context.request().requiredColumns(), 0, finder);
        }
        this.outerElements = finder.outerElements();
    }

    private void addRequiredColumns(RequiredColumns required, int depth, OuterElementsFinder finder) {
        required.columns().forEach(column -> compiled(column).ifPresent(path -> finder.addValue(path, depth)));
        required.loops()
                .forEach((each, inner) -> compiled(each)
                        .ifPresent(path -> addRequiredColumns(inner, finder.addItems(path, depth), finder)));
    }

    /** A column that is not a valid XPath is ignored here; the column check reports it. */
    private Optional<XmlPath> compiled(String column) {
        try {
            return Optional.of(XmlPath.of(column, context.request().prefixes()));
        } catch (UnlocatedProblem problem) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Header> header() {
        return Optional.of(Header.XML);
    }

    @Override
    public @Nullable Row next() {
        try {
            return read();
        } catch (CrmPathException e) {
            if (records != null || collector instanceof RejectsCollector || !context.isOneOfMany()) {
                throw e;
            }
            // The file is one record, so an error in it rejects only that record.
            ended = true;
            ready.clear();
            return new Row(
                    Header.XML,
                    new Cell[0],
                    e.diagnostics().get(0).position().line(),
                    e.diagnostics().get(0));
        }
    }

    private @Nullable Row read() {
        // The root counts as a record only once it is known that nothing follows it.
        boolean toTheEnd = records == null && !context.request().isSample();
        while (!ended && (ready.isEmpty() || (toTheEnd && collector instanceof RecordCollector))) {
            ended = !events.advance(collector);
        }
        if (!ready.isEmpty()) {
            XmlNode record = ready.remove();
            ended |= context.request().isSample();
            return Row.of(new XmlRecord(record, outerElements));
        }
        if (records != null && collector instanceof RecordCollector searched && !searched.hasFound()) {
            throw nothingSelected(records, searched.pathsByName());
        }
        return null;
    }

    private CrmPathException nothingSelected(XmlPath selector, Map<String, String> pathsByName) {
        Optional<String> absent = selector.names().stream()
                .filter(name ->
                        !Spelling.closest(name, pathsByName.keySet()).isEmpty() && !pathsByName.containsKey(name))
                .findFirst();
        return context.fatal(
                Code.NO_RECORDS,
                0,
                quote(selector.toString()) + " selects nothing",
                absent.map(name -> Spelling.hint(name, pathsByName.keySet()) + " ")
                                .orElse("") + "the file has " + MessageText.list(pathsByName.values()));
    }

    /** Chooses the collector when the root is known. */
    private final class RootListener implements XmlEvents.Listener {
        @Override
        public void start(XmlNode root) {
            if (XmlRejects.isInRejectsNamespace(root.name())) {
                context.requireOriginal();
                collector = new RejectsCollector(ready::add);
                return;
            }
            collector = context.request().isSample()
                    ? new SampleCollector(ready::add)
                    : new RecordCollector(
                            records == null ? RecordSelector.ROOT : RecordSelector.of(records),
                            outerElements,
                            ready::add);
            collector.start(root);
        }

        @Override
        public boolean needsText() {
            return false;
        }

        @Override
        public void text(XmlNode node) {}

        @Override
        public void end() {}
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        text.close();
    }
}
