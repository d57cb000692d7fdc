/** The experiments of Duru, Wang and Wiratama (arXiv:2107.05770), computed afresh, and the command that runs them. */
package org.shiftwave.verification.paper;
