package io.crmpath.cli;

import io.crmpath.run.Conversion;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once a run has lasted a second, and is wiped at its end. */
final class ProgressDisplay implements Conversion.Progress, AutoCloseable {
    private static final long DELAY_NANOS = Duration.ofSeconds(1).toNanos();
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;

    ProgressDisplay(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void update(long recordsRead, double share) {
        if (bar == null && System.nanoTime() - start > DELAY_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Records")
                    .setInitialMax(-1)
                    .startsFrom(recordsRead, Duration.ofNanos(DELAY_NANOS))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.maxHint(share > 0 ? (long) (recordsRead / share) : -1).stepTo(recordsRead);
        }
    }

    private void show(String line) {
        terminal.err().print("\r" + line);
        terminal.err().flush();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            show(" ".repeat(WIDTH) + "\r");
        }
    }
}
