package org.winnow.methods.preprocess;

import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {}
