/** Case files and formulas in. */
module org.shiftwave.caseio {}
