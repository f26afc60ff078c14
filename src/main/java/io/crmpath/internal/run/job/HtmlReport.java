package io.crmpath.internal.run.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.DraftFile;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RecordConsumer;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.RunningCounts;
import io.crmpath.internal.run.report.MappingTally;
import io.crmpath.internal.run.report.ProblemTally;
import io.crmpath.internal.run.report.ReportPage;
import java.io.IOException;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gathers what the {@link ReportPage} shows, and writes it at the end. */
final class HtmlReport implements ReportFile {
    private final DraftFile file;
    private final List<MappingTally> mappings = new ArrayList<>();
    private final ProblemTally problems = new ProblemTally();
    private long rejectedBefore;
    private long filteredBefore;

    HtmlReport(DraftFile file) {
        this.file = file;
    }

    @Override
    public Optional<RecordConsumer> begin(CompiledMapper mapper, RunInputs inputs, RunningCounts soFar) {
        endMapping(soFar);
        MappingTally tally = new MappingTally(
                mapper.plan(), inputs.records().stream().map(RowInput::name).toList());
        mappings.add(tally);
        return Optional.of(() -> (record, warnings) -> tally.prepare(record));
    }

    private void endMapping(RunningCounts counts) {
        if (!mappings.isEmpty()) {
            mappings.get(mappings.size() - 1).end(counts.rejected - rejectedBefore, counts.filtered - filteredBefore);
        }
        rejectedBefore = counts.rejected;
        filteredBefore = counts.filtered;
    }

    @Override
    public void add(Diagnostic problem) {
        problems.add(problem, mappings.size());
    }

    @Override
    public void finish(RunningCounts counts) {
        endMapping(counts);
        ReportPage page = new ReportPage(
                mappings, problems, counts.failed, Year.now(ZoneOffset.UTC).getValue());
        try {
            file.stream().write(page.toHtml().getBytes(UTF_8));
        } catch (IOException e) {
            throw file.failure(e);
        }
    }
}
