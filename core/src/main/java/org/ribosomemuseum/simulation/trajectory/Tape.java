package org.ribosomemuseum.simulation.trajectory;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.LongPredicate;

/** A run's events in a temporary file, so that any of them is at hand in bounded memory. */
public final class Tape implements AutoCloseable {
  private static final int ENTRIES_A_BLOCK = 256;
  private static final int ROW_AT = Double.BYTES;
  private static final int EVENT_AT = ROW_AT + Integer.BYTES;
  private static final int STATE_AT = EVENT_AT + Short.BYTES;

  private final ScratchFile file;
  private final OutputStream out;
  private final ByteBuffer entry;
  private final ByteBuffer block;
  private long loaded = -1;
  private long size;

  Tape(int columns, ScratchFile file) {
    this.file = file;
    entry = ByteBuffer.allocate(STATE_AT + columns * Integer.BYTES);
    block = ByteBuffer.allocate(ENTRIES_A_BLOCK * entry.capacity());

    out = new BufferedOutputStream(file.output(), 1 << 16);
  }

  void append(double time, long row, int event, int[] state) throws IOException {
    entry.clear().putDouble(time).putInt((int) row).putShort((short) event);
    for (int value : state) {
      entry.putInt(value);
    }
    out.write(entry.array());
    size++;
  }

  void finish() throws IOException {
    out.flush();
  }

  /** The entries. The first is the state at the start, and each other an event. */
  public long size() {
    return size;
  }

  public double time(long index) {
    return block.getDouble(load(index));
  }

  /** The line of the file that an entry came from. */
  public int row(long index) {
    return block.getInt(load(index) + ROW_AT);
  }

  public int event(long index) {
    return block.getShort(load(index) + EVENT_AT);
  }

  /** One column of the state after an entry. */
  public int value(long index, int column) {
    return block.getInt(load(index) + STATE_AT + column * Integer.BYTES);
  }

  /** The last entry at or before a time, or the first if there is none. */
  public long indexAt(double time) {
    return Math.max(0, firstWhere(index -> time(index) > time) - 1);
  }

  /** The first entry that passes a test which all later ones pass too, or else the size. */
  public long firstWhere(LongPredicate test) {
    long low = 0;
    long high = size;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Brings an entry's block into memory, and returns the entry's place in it. */
  private int load(long index) {
    long wanted = Objects.checkIndex(index, size) / ENTRIES_A_BLOCK;
    if (wanted != loaded) {
      block.clear();
      try {
        int read = 1;
        while (block.hasRemaining() && read > 0) {
          read = file.read(block, wanted * block.capacity() + block.position());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      loaded = wanted;
    }
    return (int) (index % ENTRIES_A_BLOCK) * entry.capacity();
  }
}
