<a>x</a>
