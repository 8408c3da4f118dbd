// Try it with: evocross check-fitness StopTest.java
// Copy main into your own program, and call your own method there.
package assignment2.students;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Scanner;
import java.util.Set;

public class StopTest {
    /** Direction 0 is across, and 1 is down. */
    record Word(String text, int row, int column, int direction) {}

    // Each line is a layout, such as "cat 5 5 0 cup 5 5 1".
    public static void main(String[] args) {
        for (Scanner input = new Scanner(System.in); input.hasNextLine(); ) {
            String[] parts = input.nextLine().split(" ");
            List<Word> layout = new ArrayList<>();
            for (int i = 0; i < parts.length; i += 4) {
                int row = Integer.parseInt(parts[i + 1]), column = Integer.parseInt(parts[i + 2]);
                layout.add(new Word(parts[i], row, column, Integer.parseInt(parts[i + 3])));
            }
            System.out.println(isFinished(layout));
        }
    }

    static boolean isFinished(List<Word> layout) {
        // A spare row and column stay empty, so that every cell has a neighbour to the right and below.
        char[][] letters = new char[21][21];
        Word[][][] owners = new Word[21][21][2];
        for (Word word : layout) {
            for (int offset = 0; offset < word.text.length(); offset++) {
                int r = word.row + offset * word.direction, c = word.column + offset * (1 - word.direction);
                if (r < 0 || c < 0 || r >= 20 || c >= 20 || owners[r][c][word.direction] != null) return false;
                if (letters[r][c] != 0 && letters[r][c] != word.text.charAt(offset)) return false;
                letters[r][c] = word.text.charAt(offset);
                owners[r][c][word.direction] = word;
            }
        }

        List<List<Word>> crossings = new ArrayList<>();
        for (int r = 0; r < 20; r++) {
            for (int c = 0; c < 20; c++) {
                if (letters[r][c] == 0) continue;
                Word across = owners[r][c][0], down = owners[r][c][1];
                boolean right = letters[r][c + 1] != 0, below = letters[r + 1][c] != 0;
                if (right && (across == null || across != owners[r][c + 1][0])) return false;
                if (below && (down == null || down != owners[r + 1][c][1])) return false;
                if (right && below && letters[r + 1][c + 1] != 0) return false;
                if (across != null && down != null) crossings.add(List.of(across, down));
            }
        }

        Set<Word> island = new HashSet<>(layout.subList(0, 1));
        for (int pass = 0; pass < layout.size(); pass++) {
            for (List<Word> crossing : crossings) {
                if (island.contains(crossing.get(0)) || island.contains(crossing.get(1))) island.addAll(crossing);
            }
        }
        return !crossings.isEmpty() && island.size() == layout.size();
    }
}
