package io.crmpath.cli;

import io.crmpath.extract.RdfFiles;
import io.crmpath.run.Conversion;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once a run has lasted a second, and is cleared when the run ends. */
final class ProgressDisplay implements Conversion.Progress, RdfFiles.Progress, AutoCloseable {
    private static final long DELAY_NANOS = Duration.ofSeconds(1).toNanos();
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private long taskStart = start;
    private @Nullable ProgressBar bar;

    ProgressDisplay(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void update(long recordsRead, double share) {
        update("Records", recordsRead, share);
    }

    @Override
    public void update(RdfFiles.Stage stage, long count, double share) {
        update(stage == RdfFiles.Stage.TRIPLES ? "Triples" : "Entities", count, share);
    }

    private void update(String task, long count, double share) {
        if (bar != null && (!bar.getTaskName().equals(task) || count < bar.getCurrent())) {
            clear();
            taskStart = System.nanoTime();
        }
        if (bar == null && System.nanoTime() - start > DELAY_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(-1)
                    .startsFrom(count, Duration.ofNanos(System.nanoTime() - taskStart))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.maxHint(share > 0 ? (long) (count / share) : -1).stepTo(count);
        }
    }

    private void show(String line) {
        terminal.err().print("\r" + line);
        terminal.err().flush();
    }

    /** Clears the line for other text. */
    void clear() {
        if (bar != null) {
            bar.close();
            bar = null;
            show(" ".repeat(WIDTH) + "\r");
        }
    }

    @Override
    public void close() {
        clear();
    }
}
