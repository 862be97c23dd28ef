package org.ribosomemuseum.web.jdk;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.Texts;
import org.teavm.classlib.java.util.stream.doubleimpl.TSimpleDoubleStreamImpl;
import org.teavm.classlib.java.util.stream.impl.TSimpleStreamImpl;
import org.teavm.classlib.java.util.stream.intimpl.TSimpleIntStreamImpl;
import org.teavm.classlib.java.util.stream.longimpl.TSimpleLongStreamImpl;

/** The bodies of methods that TeaVM lacks, or gets wrong. */
public final class JdkMethods {
  private JdkMethods() {}

  @MethodOf(String.class)
  public static Stream<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter == '\n' || letter == '\r') {
        lines.add(text.substring(start, at));
        start = at + (text.startsWith("\r\n", at) ? 2 : 1);
        at = start - 1;
      }
    }
    if (start < text.length()) {
      lines.add(text.substring(start));
    }
    return lines.stream();
  }

  @MethodOf(value = Character.class, isStatic = true)
  public static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  /** For a language, with or without a region. */
  @MethodOf(value = Locale.class, isStatic = true)
  public static Locale forLanguageTag(String tag) {
    String[] parts = tag.split("-", -1);
    return new Locale(parts[0], parts.length > 1 ? parts[1] : "");
  }

  /** TeaVM's MessageFormat asks for this within a choice, whatever its own locale is. */
  @MethodOf(value = NumberFormat.class, isStatic = true)
  public static NumberFormat getInstance() {
    return NumberFormat.getInstance(Texts.language().locale());
  }

  /** Every format of numbers asks for one, and TeaVM's fails for a locale with no country. */
  @MethodOf(value = Currency.class, isStatic = true)
  public static Currency getInstance(Locale locale) {
    return Currency.getInstance("USD");
  }

  @MethodOf(Class.class)
  public static @Nullable InputStream getResourceAsStream(Class<?> near, String name) {
    return ClassPathResources.open(name);
  }

  @MethodOf(value = Charset.class, isStatic = true)
  public static Charset forName(String name) {
    return BrowserCharset.named(name).orElseThrow(() -> new UnsupportedCharsetException(name));
  }

  @MethodOf(value = Charset.class, isStatic = true)
  public static boolean isSupported(String name) {
    return BrowserCharset.named(name).isPresent();
  }

  /** A copy protects the original as well. */
  @MethodOf(value = Collections.class, isStatic = true)
  public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, V> map) {
    return new TreeMap<>(map);
  }

  // TeaVM's own forget what they have seen at each seam of a joined or flattened stream.

  @MethodOf(TSimpleStreamImpl.class)
  public static <T> Stream<T> distinct(Stream<T> stream) {
    return stream.filter(new HashSet<T>()::add);
  }

  @MethodOf(TSimpleIntStreamImpl.class)
  public static IntStream distinct(IntStream stream) {
    return stream.filter(new HashSet<Integer>()::add);
  }

  @MethodOf(TSimpleLongStreamImpl.class)
  public static LongStream distinct(LongStream stream) {
    return stream.filter(new HashSet<Long>()::add);
  }

  @MethodOf(TSimpleDoubleStreamImpl.class)
  public static DoubleStream distinct(DoubleStream stream) {
    return stream.filter(new HashSet<Double>()::add);
  }

  @MethodOf(Matcher.class)
  public static Stream<MatchResult> results(Matcher matcher) {
    List<MatchResult> found = new ArrayList<>();
    while (matcher.find()) {
      found.add(matcher.toMatchResult());
    }
    return found.stream();
  }

  @MethodOf(Matcher.class)
  @SuppressWarnings("JdkObsolete") // TeaVM's matcher takes no StringBuilder.
  public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacement) {
    StringBuffer replaced = new StringBuffer();
    matcher.reset();
    while (matcher.find()) {
      matcher.appendReplacement(replaced, replacement.apply(matcher));
    }
    return matcher.appendTail(replaced).toString();
  }

  @MethodOf(Pattern.class)
  public static Predicate<String> asPredicate(Pattern pattern) {
    return text -> pattern.matcher(text).find();
  }

  @MethodOf(Pattern.class)
  public static Predicate<String> asMatchPredicate(Pattern pattern) {
    return text -> pattern.matcher(text).matches();
  }

  @MethodOf(ZipFile.class)
  public static Stream<? extends ZipEntry> stream(ZipFile zip) {
    return Collections.list(zip.entries()).stream();
  }
}
