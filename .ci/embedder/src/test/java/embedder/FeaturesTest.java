package embedder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.crmpath.Mapper;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maven puts the modules that are required on the module path, and all other jars on the class path. */
class FeaturesTest {
    @Test
    void workWithThePathsThatMavenChooses(@TempDir Path folder) throws Exception {
        assertEquals("io.crmpath", Mapper.class.getModule().getName());
        assertFalse(Class.forName("com.apicatalog.jsonld.JsonLd").getModule().isNamed());
        Features.main(new String[] {folder.toString(), "without"});
    }
}
