from java.util import ArrayList
l=ArrayList([3,1,2])
print sorted(l), 2**80, '%5.2f'%3.14159
class A(object):
  def f(self): return [x*x for x in range(4)]
print A().f()
