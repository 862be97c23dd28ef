package org.ribosomemuseum.web.platform;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.web.page.PageFiles;

/** Waits for the page to fetch the site's own files, and then takes one in each slice. */
final class SiteFetch implements Job<Map<String, byte[]>> {
  private final PageFiles files;
  private final Map<String, byte[]> taken = new LinkedHashMap<>();
  private PageFiles.@Nullable SiteDownload download;

  SiteFetch(PageFiles files) {
    this.files = files;
  }

  @Override
  public Optional<Map<String, byte[]>> step() {
    if (download == null) {
      download = files.fetchSite();
    }
    if (download.isFailed()) {
      throw new BadInputException("browser.site-unread");
    }
    if (!download.isDone()) {
      return Optional.empty();
    }
    String[] names = download.getNames();
    String name = names[taken.size()];
    taken.put(name, download.bytes(name).copyToJavaArray());
    return taken.size() == names.length ? Optional.of(taken) : Optional.empty();
  }
}
