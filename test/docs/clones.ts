import { runShell } from "./shell";

/** Makes a folder of notes and an empty one two clones of one repository, and sets each up. */
export async function cloneTwice(home: string, first: string, second: string, setUp: string) {
  const script = `git init --bare --initial-branch main ~/notes.git
    git init --initial-branch main
    git add --all
    git commit --message Start
    git remote add origin ~/notes.git
    git push --set-upstream origin main
    git clone ~/notes.git '${second}'`;
  await runShell(script, home, first);
  for (const clone of [first, second]) await runShell(setUp, home, clone);
}
