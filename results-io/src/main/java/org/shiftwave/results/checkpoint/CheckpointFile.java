package org.shiftwave.results.checkpoint;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.shiftwave.api.InputException;
import org.shiftwave.results.files.OutputException;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.results.files.Together;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.StateVector;

/**
 * Reads and writes the checkpoint of a folder. All is collective. Format 1, big-endian:
 *
 * <pre>
 * 16 bytes  "SHIFTWAVE STATE\n"
 * int32     the format's version
 * int32     the length of the description
 * int64     the number of entries in the state
 * int64     their checksum, from {@link StateTransfer}
 * bytes     the description, from {@link Checkpoint#encode}
 * int32     the CRC-32 of all the above
 * float64   the entries, in the order of {@link StateVector}
 * </pre>
 */
public final class CheckpointFile {
    /** The file's name. */
    public static final String NAME = "checkpoint";

    private static final byte[] MAGIC = "SHIFTWAVE STATE\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int LENGTH_AT = 20;
    private static final int ENTRIES_AT = 24;
    private static final int CHECKSUM_AT = 32;
    private static final int FIXED = 40;

    private final RunFolder folder;
    private final Path file;
    private final Cluster cluster;
    private ByteBuffer header = ByteBuffer.allocate(0);

    /** Names the checkpoint of a folder, which need not exist. */
    public CheckpointFile(RunFolder folder, Cluster cluster) {
        this.folder = folder;
        this.file = folder.file(NAME);
        this.cluster = cluster;
    }

    /** Returns whether there is one. */
    public boolean exists() {
        return Together.any(cluster, cluster.rank() == 0 && Files.exists(file));
    }

    /**
     * Replaces the checkpoint in one step, or fails and leaves the last one whole.
     *
     * @param checkpoint its description. The ranks may differ in its numbers, and the first one's count.
     * @return the state's checksum
     */
    public long write(Checkpoint checkpoint, StateVector state) {
        String purpose = "write " + file;
        Path draft = folder.draftOf(file);
        byte[][] description = new byte[1][];
        long[] checksum = new long[1];
        try {
            Together.onEach(cluster, purpose, () -> description[0] = checkpoint.encode());
            Together.onFirst(cluster, purpose, () -> Files.write(draft, new byte[0]));
            int start = FIXED + description[0].length + Integer.BYTES;
            Together.onEach(cluster, purpose, () -> {
                try (FileChannel channel = FileChannel.open(draft, WRITE)) {
                    checksum[0] = new StateTransfer(channel, start).save(state);
                    if (cluster.rank() > 0) {
                        channel.force(false);
                    }
                }
            });
            ByteBuffer head =
                    ByteBuffer.allocate(start).put(MAGIC).putInt(VERSION).putInt(description[0].length);
            head.putLong(state.size()).putLong(overRanks(checksum[0])).put(description[0]);
            head.putInt(crcOf(head));
            Together.onFirst(cluster, purpose, () -> {
                try (FileChannel channel = FileChannel.open(draft, WRITE)) {
                    RunFolder.writeAll(channel, head.flip());
                    channel.force(false);
                }
                folder.publish(file);
                folder.sync();
            });
            return head.getLong(CHECKSUM_AT);
        } catch (OutputException failure) {
            folder.discardDraft(file);
            throw failure;
        }
    }

    /** Adds by halves, since MPI does not promise that a sum wraps around. */
    private long overRanks(long checksum) {
        long[] halves = {checksum >>> 32, checksum & 0xFFFFFFFFL};
        cluster.sum(halves);
        return (halves[0] << 32) + halves[1];
    }

    private static int crcOf(ByteBuffer head) {
        CRC32 crc = new CRC32();
        crc.update(head.slice(0, head.capacity() - Integer.BYTES));
        return (int) crc.getValue();
    }

    /**
     * Reads the description.
     *
     * @throws InputException if the file is damaged or from a later version
     */
    public Checkpoint read() {
        Checkpoint[] read = new Checkpoint[1];
        Together.onEach(cluster, "read " + file, () -> {
            try (FileChannel channel = FileChannel.open(file)) {
                header = readHeader(channel);
            }
            read[0] = Checkpoint.decode(Arrays.copyOfRange(header.array(), FIXED, header.capacity() - Integer.BYTES));
        });
        return read[0];
    }

    private ByteBuffer readHeader(FileChannel channel) throws IOException {
        ByteBuffer fixed = ByteBuffer.allocate(FIXED);
        StateTransfer.readFully(channel, fixed);
        if (fixed.hasRemaining() || !Arrays.equals(fixed.array(), 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw damaged("it does not begin as a checkpoint does");
        }
        int version = fixed.getInt(MAGIC.length);
        if (version != VERSION) {
            throw new InputException(
                    "",
                    file + " is damaged or from a later Shiftwave: its format is " + version + ", not " + VERSION,
                    "Resume with the version that wrote it, or start again with --force in place of --resume.");
        }
        long start = FIXED + Integer.toUnsignedLong(fixed.getInt(LENGTH_AT)) + Integer.BYTES;
        long expected = start + Double.BYTES * fixed.getLong(ENTRIES_AT);
        if (expected != channel.size() || start > Math.min(expected, 1 << 30)) {
            throw damaged("it has " + channel.size() + " bytes where it should have " + expected);
        }
        ByteBuffer head = ByteBuffer.allocate((int) start).put(fixed.flip());
        StateTransfer.readFully(channel, head);
        if (crcOf(head) != head.getInt(head.capacity() - Integer.BYTES)) {
            throw damaged("the checksum of its description is wrong");
        }
        return head;
    }

    /**
     * Loads the state, after {@link #read()}.
     *
     * @throws InputException if it is damaged or of another size
     */
    public void load(StateVector state) {
        if (header.getLong(ENTRIES_AT) != state.size()) {
            throw new InputException(
                    "",
                    file + " holds " + header.getLong(ENTRIES_AT) + " values but this case has " + state.size(),
                    "Resume with the plugins that wrote it, or start again with --force in place of --resume.");
        }
        long[] checksum = new long[1];
        Together.onEach(cluster, "read " + file, () -> {
            try (FileChannel channel = FileChannel.open(file)) {
                checksum[0] = new StateTransfer(channel, header.capacity()).load(state);
            }
        });
        if (overRanks(checksum[0]) != header.getLong(CHECKSUM_AT)) {
            throw damaged("the checksum of its state is wrong");
        }
    }

    private InputException damaged(String how) {
        return new InputException(
                "",
                file + " is damaged: " + how,
                "Put back a good copy, or start again with --force in place of --resume.");
    }
}
