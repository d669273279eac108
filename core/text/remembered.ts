/** `derive`, done once for each subject and kept as long as that is. The subject must not change. */
export function remembered<Subject extends object, Result>(
  derive: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const results = new WeakMap<Subject, Result>();
  return (subject) => {
    if (!results.has(subject)) results.set(subject, derive(subject));
    return results.get(subject) as Result;
  };
}
