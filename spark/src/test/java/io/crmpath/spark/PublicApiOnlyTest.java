package io.crmpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class PublicApiOnlyTest {
    @Test
    void usesOnlyThePackagesThatCrmpathExports() throws URISyntaxException {
        Path jar = Path.of(
                Mapper.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> exported = ModuleFinder.of(jar).find("io.crmpath").orElseThrow().descriptor().exports().stream()
                .map(ModuleDescriptor.Exports::source)
                .toList();
        StringWriter dependencies = new StringWriter();
        PrintWriter out = new PrintWriter(dependencies, true);

        assertThat(ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "target/classes"))
                .isZero();
        assertThat(Pattern.compile("-> (io\\.crmpath\\S*)")
                        .matcher(dependencies.toString())
                        .results()
                        .map(used -> used.group(1)))
                .contains("io.crmpath.run")
                .isSubsetOf(exported);
    }
}
