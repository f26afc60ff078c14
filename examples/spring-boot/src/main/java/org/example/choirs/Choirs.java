package org.example.choirs;

import io.crmpath.Mapper;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** crmpath in a Spring Boot application: {@code java -jar choirs.jar --output=choirs.ttl}. */
@SpringBootApplication
public class Choirs {
    record Choir(long id, String title, String kind, LocalDate founded, Venue venue) {}

    /** A bean, as a JPA entity is. */
    public static class Venue {
        private String town;

        public String getTown() {
            return town;
        }

        public void setTown(String town) {
            this.town = town;
        }
    }

    public static void main(String[] arguments) {
        SpringApplication.run(Choirs.class, arguments);
    }

    /** One mapper serves all threads. The mapping finds its model and its lookup table beside it in the jar. */
    @Bean
    Mapper mapper() {
        return Mapper.builder(Mapping.load(FileSource.classpath("crm/mappings/choirs.yaml")))
                .build();
    }

    @Bean
    CommandLineRunner export(Mapper mapper, @Value("${output}") String output) {
        Venue hall = new Venue();
        hall.setTown("Leeds");
        List<Choir> choirs = List.of(
                new Choir(1, "Aire Voices", "M", LocalDate.of(1987, 3, 14), hall),
                new Choir(2, "The Larks", "C", null, null));
        return arguments ->
                System.out.println(mapper.read(Input.ofObjects(choirs)).writeTo(Path.of(output)));
    }
}
